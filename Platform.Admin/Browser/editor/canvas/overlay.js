import { element, find } from '../../../../Platform.Pages/Browser/dom.js';
import { word } from '../../words.js';
import { locate } from '../draft/blocks.js';
import { store } from '../draft/store.js';
import { on } from '../events.js';
import { icon } from '../icons.js';
import { openInserter } from '../inserter.js';
import { areaLabels, placeAreaLabels } from './area-labels.js';
import { blockToolbar, placeBlockToolbar } from './block-toolbar.js';
import { distanceTo, gapsIn, nearestGap } from './gaps.js';
import { closest } from './input.js';
import { all, elementOf, sheet, view } from './view.js';

// The editor's own controls over the canvas. They are in the admin's document, where the site's styles cannot reach.

/** @typedef {import('./gaps.js').Gap} Gap */

const NEAR = 14;

export const overlay = find(document, '[data-overlay]', HTMLElement);

/** @type {{ x: number, y: number } | undefined} */
let pointer;
let isPending = false;

/** @type {(target: HTMLElement, box: DOMRect) => void} */
export function cover(target, { left, top, width, height }) {
  Object.assign(target.style, { left: `${left}px`, top: `${top}px`, width: `${width}px`, height: `${height}px` });
}

/** @type {(label: string, className: string) => { element: HTMLElement, show(gap?: Gap): void }} */
function createAdder(label, className) {
  const button = element('button', { type: 'button', ariaLabel: label, title: label }, icon('plus'));
  const line = element('div', { className: `adder ${className}`, hidden: true }, button);
  return {
    element: line,
    show(gap) {
      line.hidden = !gap;
      if (!gap) return;
      cover(line, gap.box);
      button.onclick = () => openInserter(gap);
    },
  };
}

const above = createAdder(word('Editor.AddBefore'), '');
const below = createAdder(word('Editor.AddAfter'), '');
const between = createAdder(word('Editor.AddHere'), 'hovered');

function placeAdders() {
  const found = locate(store.draft.areas, store.selected);
  const own = found ? gapsIn(found.list).filter((gap) => [found.index, found.index + 1].includes(gap.index)) : [];
  above.show(own.find((gap) => gap.index === found?.index));
  below.show(own.find((gap) => gap.index !== found?.index));

  const gap = pointer && nearestGap(pointer.x, pointer.y);
  const isNear = pointer && gap && !gap.isEmpty && distanceTo(gap.box, pointer.x, pointer.y) < NEAR;
  const isShown = own.some(({ list, index }) => list === gap?.list && index === gap.index);
  between.show(isNear && !isShown ? gap : undefined);
}

/** @type {(attribute: string, target: Element | undefined) => void} */
function markOnly(attribute, target) {
  for (const other of all(`[${attribute}]`)) other.toggleAttribute(attribute, other === target);
  target?.toggleAttribute(attribute, true);
}

function draw() {
  isPending = false;
  markOnly('data-edit-selected', elementOf(store.selected));
  placeBlockToolbar();
  placeAdders();
  placeAreaLabels();
}

function drawSoon() {
  if (!isPending) requestAnimationFrame(draw);
  isPending = true;
}

function forgetPointer() {
  pointer = undefined;
  markOnly('data-edit-hovered', undefined);
  drawSoon();
}

function followPointer() {
  view.page.defaultView?.addEventListener(
    'pointermove',
    (event) => {
      const isHovering = event.pointerType === 'mouse' && event.buttons === 0;
      pointer = isHovering ? { x: event.clientX, y: event.clientY } : undefined;
      markOnly('data-edit-hovered', closest(event.target, '[data-edit-block], [data-edit-inherited]'));
      drawSoon();
    },
    true,
  );
  new ResizeObserver(drawSoon).observe(view.page.body);
}

export function startOverlay() {
  overlay.append(blockToolbar, above.element, below.element, between.element, ...areaLabels);
  on(['selection', 'canvas'], draw);
  on(['layout', 'state'], drawSoon);
  on(['canvas'], followPointer);

  sheet.addEventListener('pointerleave', forgetPointer);
  blockToolbar.addEventListener('pointerenter', forgetPointer);
  overlay.addEventListener(
    'wheel',
    (event) => view.page.defaultView?.scrollBy({ top: event.deltaY, behavior: 'instant' }),
    {
      passive: true,
    },
  );
}
