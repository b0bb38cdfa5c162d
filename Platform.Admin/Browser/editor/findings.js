// What visitors would suffer from in the saved draft: counted in the top bar, and shown before publishing.
import { element, find } from '../../../Platform.Pages/Browser/dom.js';
import { readWarning } from '../links/warning.js';
import { word } from '../words.js';
import { on } from './events.js';
import { icon } from './icons.js';
import { server } from './saving/server.js';
import { setup } from './setup.js';

const PAUSE_MILLISECONDS = 1000;
const PATIENCE_MILLISECONDS = 8000;

const counter = find(document, '[data-findings]', HTMLButtonElement);
let checks = 0;

/** @param {number} count */
function showCount(count) {
  const label = word(count === 1 ? 'Editor.OneFinding' : 'Editor.ManyFindings', count);
  counter.replaceChildren(icon('warning'), element('span', {}, String(count)));
  Object.assign(counter, { hidden: count === 0, ariaLabel: label, title: label });
}

/**
 * Null if there is nothing to tell, and also if the check fails or is slow, since it must never stop publishing.
 * @returns {Promise<import('../links/warning.js').Warning | null>}
 */
export async function checkDraft() {
  const number = ++checks;
  /** @type {Promise<undefined>} */
  const tooLate = new Promise((resolve) => setTimeout(resolve, PATIENCE_MILLISECONDS));
  const warning = await Promise.race([readWarning('Publish', { id: setup.id }).catch(() => undefined), tooLate]);
  if (warning !== undefined && number === checks) showCount(warning?.findings?.length ?? 0);
  return warning ?? null;
}

/** @param {() => unknown} show Runs when the count is pressed. */
export function countFindings(show) {
  let revision = server.state.revision;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  let timer;
  on(['state'], () => {
    if (revision === server.state.revision) return;
    revision = server.state.revision;
    clearTimeout(timer);
    timer = setTimeout(checkDraft, PAUSE_MILLISECONDS);
  });
  counter.addEventListener('click', () => show());
  checkDraft();
}
