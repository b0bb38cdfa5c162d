// Goes to the place that an address names, as EditorLinks.cs writes them: a block, an element of a text, or properties.
import { all, elementOf, focusSelected } from './canvas/view.js';
import { locate } from './draft/blocks.js';
import { select, store } from './draft/store.js';
import { on } from './events.js';
import { showPanel } from './panels/panel.js';

const ELEMENTS = ['a[href]', 'img[src]', 'table', 'h1, h2, h3, h4, h5, h6'];
const MARK_MILLISECONDS = 4000;

/** It is animated, since an attribute would become part of the text. @param {HTMLElement} target */
function mark(target) {
  // A table's own scrolling box would cut off an outline around it.
  const outline = { outline: '3px solid #c77700', outlineOffset: target.localName === 'table' ? '-3px' : '2px' };
  target.scrollIntoView({ block: 'center', behavior: 'instant' });
  target.animate([outline, outline], MARK_MILLISECONDS);
}

/** @param {string} url */
export function goToPlace(url) {
  const query = new URL(url).searchParams;
  if (query.get('block') === '') return void showPanel('page', true);

  const block = locate(store.draft.areas, query.get('block'))?.block;
  if (!block) return;

  select(block.id);
  focusSelected();
  if (block.type !== 'text') return void showPanel('block', true);

  const selector = ELEMENTS.find((known) => known === query.get('element'));
  const shown = elementOf(block.id);
  const target = selector && shown && all(selector, shown)[Number(query.get('index'))];
  if (target) mark(target);
}

export function goToAskedPlace() {
  if (!new URLSearchParams(location.search).has('block')) return;

  /** @type {string | undefined} */
  let asked = location.href;
  history.replaceState(null, '', location.pathname);
  on(['canvas'], () => {
    if (asked) goToPlace(asked);
    asked = undefined;
  });
}
