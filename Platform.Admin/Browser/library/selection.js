import { number } from '../tree/labels.js';
import { word } from '../words.js';
import { named } from './dialogs.js';

// The ticked boxes are the only truth.

const ALL = 'select-all';

const boxes = () => [.../** @type {NodeListOf<HTMLInputElement>} */ (document.querySelectorAll('.file-grid input'))];
const ticked = () => boxes().filter((box) => box.checked);

/** @type {HTMLInputElement | undefined} Where a range that is chosen with Shift starts. */
let latest;

export const selectedIds = () => ticked().map((box) => box.value);

/** @returns {import('./dialogs.js').Subject} */
export function selectedFiles() {
  const [first, ...others] = ticked();
  if (first && others.length === 0) return named(first.value, first.dataset.name ?? '');
  return { ids: selectedIds(), label: word('Library.ManyFiles', number(ticked().length)) };
}

function showCount() {
  const count = ticked().length;
  const all = /** @type {HTMLInputElement | null} */ (document.getElementById(ALL));
  if (!all) return;

  all.checked = count === boxes().length;
  all.indeterminate = count > 0 && !all.checked;
  document.querySelector('[data-bulk]')?.toggleAttribute('hidden', count === 0);
  document.querySelector('[data-selected]')?.replaceChildren(word('Library.Selected', number(count)));
}

/** @param {string[]} ids */
export function select(ids) {
  for (const box of boxes()) box.checked = ids.includes(box.value);
  showCount();
}

/** @type {(from: HTMLInputElement, to: HTMLInputElement) => HTMLInputElement[]} */
function range(from, to) {
  const ends = [boxes().indexOf(from), boxes().indexOf(to)];
  return boxes().slice(Math.min(...ends), Math.max(...ends) + 1);
}

/** @param {MouseEvent} event */
function followClick({ target, shiftKey }) {
  if (!(target instanceof HTMLInputElement) || !target.matches(`#${ALL}, .file-grid input`)) return;

  if (target.id === ALL) {
    for (const box of boxes()) box.checked = target.checked;
  } else {
    const others = shiftKey && latest?.isConnected ? range(latest, target) : [];
    for (const box of others) box.checked = target.checked;
    latest = target;
  }

  showCount();
}

/** @param {HTMLElement} root */
export function startSelection(root) {
  root.addEventListener('click', followClick);

  // A browser ticks the boxes again when the editor comes back to the screen.
  addEventListener('pageshow', showCount);
}
