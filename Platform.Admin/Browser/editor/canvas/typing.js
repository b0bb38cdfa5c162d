import { element, find } from '../../../../Platform.Pages/Browser/dom.js';
import { mountText } from '../../text/index.js';
import { changeBlock, changeField, select, selectedBlock, store } from '../draft/store.js';
import { on } from '../events.js';
import { saver } from '../saving/saver.js';
import { setup } from '../setup.js';
import { word } from '../../words.js';
import { arrange } from './arrange.js';
import { all, elementOf, view } from './view.js';

// Typing in the canvas: in the selected text, and in the page's name.

/** @typedef {{ x: number, y: number }} Point */

const toolbar = element('div', { className: 'format-tools' });
find(document, '[data-format]', HTMLElement).append(toolbar);

/** @type {{ id: string, target: HTMLElement, text: import('../../text/index.js').MountedText } | undefined} */
let mounted;

/** @param {EventTarget | null} node */
export const isInTyped = (node) =>
  [mounted?.target, ...all('[data-edit-name]')].some((target) => target?.contains(/** @type {Node} */ (node)));

/** @type {(target: HTMLElement, offset: number) => void} */
function putCaretAt(target, offset) {
  const walker = view.page.createTreeWalker(target, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const { length } = /** @type {Text} */ (walker.currentNode);
    if (offset <= length) return view.page.getSelection()?.collapse(walker.currentNode, offset);
    offset -= length;
  }
}

/** After undoing, the caret belongs where the text has changed. */
function showUndone() {
  const html = selectedBlock()?.html;
  if (!mounted || mounted.id !== store.selected || html === undefined || html === mounted.text.getHtml()) return;

  const before = mounted.target.textContent ?? '';
  mounted.text.setHtml(html);
  const after = mounted.target.textContent ?? '';
  if (before === after) return;

  let same = 0;
  while (before[same] === after[same]) same++;
  putCaretAt(mounted.target, same + Math.max(after.length - before.length, 0));
}

function followSelection() {
  const id = store.isTyping ? store.selected : null;
  if (id === (mounted?.id ?? null)) return;

  const previous = mounted;
  mounted = undefined;
  previous?.text.destroy();
  if (previous) arrange();

  const target = elementOf(id);
  if (id === null || !target) return;
  const html = selectedBlock()?.html ?? '';
  const onChange = (/** @type {string} */ edited) => changeBlock(id, { html: edited }, 'html');
  mounted = { id, target, text: mountText(target, { html, toolbar, pageId: setup.id, onChange }) };
}

/**
 * @param {string} id
 * @param {Point} [from] Where the pointer went down. Without it, the caret comes last.
 * @param {Point} [to] Where it came up.
 */
export function startTyping(id, from, to) {
  select(id, true);
  if (!mounted) return select(id);

  view.frame?.focus();
  mounted.text.focus(from);
  if (!from) return putCaretAt(mounted.target, mounted.target.textContent?.length ?? 0);

  const isDragged = to && Math.hypot(to.x - from.x, to.y - from.y) > 4;
  const end = isDragged && view.page.caretPositionFromPoint?.(to.x, to.y);
  if (end && mounted.target.contains(end.offsetNode)) view.page.getSelection()?.extend(end.offsetNode, end.offset);
}

function showName() {
  const { name } = store.draft.fields;
  for (const heading of all('[data-edit-name]')) {
    if (heading.textContent !== name) heading.textContent = name;
  }
}

/** Where the template shows the name as the page's heading, it can be changed there. */
function makeNameEditable() {
  const name = saver.saved.stored.fields.name;
  const isName = (/** @type {HTMLElement} */ each) =>
    each.childElementCount === 0 &&
    each.textContent?.trim() === name &&
    !each.closest('[data-edit-block], [data-edit-inherited]');
  const heading = all('h1').find(isName);
  if (!heading) return;

  Object.assign(heading, { contentEditable: 'plaintext-only', title: word('Editor.PageName'), tabIndex: -1 });
  heading.dataset.editName = '';
  heading.addEventListener('input', () => {
    const typed = heading.textContent ?? '';
    // An emptied heading keeps a line break, and pasted text may bring some.
    changeField('name', typed.replace(/\n$/, '').replace(/[\r\n\t]+/g, ' '));
  });
  heading.addEventListener('keydown', (event) => event.key === 'Enter' && event.preventDefault());
  showName();
}

export function startTexts() {
  on(['selection'], followSelection);
  on(['draft'], showUndone);
  on(['draft'], showName);
  on(['canvas'], makeNameEditable);
}
