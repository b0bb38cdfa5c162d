import { element } from '../../../../Platform.Pages/Browser/dom.js';
import { word } from '../../words.js';
import { AREAS } from '../draft/blocks.js';
import { select, store } from '../draft/store.js';
import { icon } from '../icons.js';
import { areaName } from '../names.js';
import { showPanel } from '../panels/panel.js';
import { elementOf, inheritedElements, reveal, sheet, slotOf, sourceOf, view } from './view.js';

// Each area that can be inherited says where it comes from, or that pages below get it.

const INHERITABLE = AREAS.filter((area) => area !== 'main');
const MARGIN = 4;

/** @param {string} area */
function partsOf(area) {
  const own = (store.draft.areas[area] ?? []).map((block) => elementOf(block.id));
  return [...own, ...inheritedElements(area), slotOf(area)]
    .filter((part) => part !== undefined)
    .filter((part) => part.checkVisibility());
}

/** @param {string} area */
function textOf(area) {
  const source = sourceOf(area);
  if (source) return word('Editor.AreaFrom', areaName(area), source.name);
  return store.draft.areas[area] ? word('Editor.AreaSetHere', areaName(area)) : areaName(area);
}

export const areaLabels = INHERITABLE.map((area) => {
  const label = element(
    'button',
    { type: 'button', className: 'area-label', hidden: true },
    icon('inherited'),
    element('span', {}),
  );
  label.addEventListener('focus', () => label.matches(':focus-visible') && reveal(partsOf(area)[0]));
  label.addEventListener('click', () => {
    select(null);
    showPanel(area, true);
  });
  return label;
});

export function placeAreaLabels() {
  INHERITABLE.forEach((area, index) => {
    const label = areaLabels[index];
    const boxes = partsOf(area).map((part) => part.getBoundingClientRect());
    label.hidden = boxes.length === 0;
    if (label.hidden) return;

    const text = /** @type {HTMLElement} */ (label.lastElementChild);
    if (text.textContent !== textOf(area)) text.textContent = textOf(area);

    // At the area's upper right corner, and never above the page's top.
    const overlap = slotOf(area)?.hasAttribute('data-edit-open') ? label.offsetHeight / 2 : -MARGIN;
    const top = Math.min(...boxes.map((box) => box.top)) - label.offsetHeight + overlap;
    const pageTop = MARGIN - (view.page.defaultView?.scrollY ?? 0);
    const right = Math.min(Math.max(...boxes.map((box) => box.right)), sheet.clientWidth - MARGIN);
    label.style.left = `${Math.max(right - label.offsetWidth, MARGIN)}px`;
    label.style.top = `${Math.max(top, pageTop)}px`;
  });
}
