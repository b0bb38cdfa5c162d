import { find } from '../../../../Platform.Pages/Browser/dom.js';
import {
  addBlock,
  duplicateBlock,
  handleSaveKey,
  handleUndoKeys,
  newText,
  openBlock,
  removeBlock,
  stepBlock,
} from '../commands.js';
import { findList, locate } from '../draft/blocks.js';
import { select, store } from '../draft/store.js';
import { emit, on } from '../events.js';
import { openInserter } from '../inserter.js';
import { closePanel, isPanelOpen, showPanel } from '../panels/panel.js';
import { canvas } from './refresh.js';
import { isInTyped, startTyping } from './typing.js';
import { all, elementOf, focusSelected, reveal, sourceOf, view } from './view.js';

// The pointer and the keyboard in the canvas. Nothing reaches the page's own links, forms and scripts.

const STOPS = '[data-edit-block], [data-edit-open]';
const KEPT_FROM_APPS = ['mousedown', 'mouseup', 'pointerup', 'touchstart', 'touchend', 'dblclick', 'keyup'];

/** @type {{ target: EventTarget | null, x: number, y: number }} */
let pressed = { target: null, x: 0, y: 0 };

/** @type {(target: EventTarget | null, selector: string) => HTMLElement | undefined} */
export const closest = (target, selector) => /** @type {Element} */ (target)?.closest?.(selector) ?? undefined;

/** @param {HTMLElement} slot */
function useSlot(slot) {
  const list = slot.dataset.editSlot ?? '';
  if (slot.dataset.editFlat === 'text') return addBlock({ list, index: 0 }, newText());
  if (sourceOf(list)) return showArea(list);
  return openInserter({ list, index: findList(store.draft.areas, list)?.blocks.length ?? 0 });
}

/** @param {string} area */
function showArea(area) {
  select(null);
  showPanel(area);
}

/** @param {MouseEvent} event */
function onClick(event) {
  // Selecting text can end outside it.
  const target = event.detail === 0 ? event.target : pressed.target;
  if (isInTyped(target)) {
    if (closest(target, 'a')) event.preventDefault();
    return;
  }

  event.preventDefault();
  event.stopPropagation();
  if (!event.isTrusted) return;

  const hit = closest(target, `${STOPS}, [data-edit-inherited]`);
  const id = hit?.dataset.editBlock;
  if (hit?.dataset.editSlot) return useSlot(hit);
  if (hit?.dataset.editInherited) return showArea(hit.dataset.editInherited);
  if (!id) return select(null);
  if (hit.dataset.editType === 'text') return startTyping(id, pressed, { x: event.clientX, y: event.clientY });
  select(id);
  showPanel('block');
}

/** The canvas is one stop for Tab, and the arrow keys move within it. @param {FocusEvent} event */
function onFocus({ target }) {
  if (closest(target, '[data-edit-name]')) return select(null);
  if (isInTyped(target)) return;

  const stop = closest(target, STOPS);
  if (stop === target) return select(stop?.dataset.editBlock ?? null);

  const focused = /** @type {HTMLElement} */ (target);
  const isByKeyboard = !canvas.isHeld && focused.matches(':focus-visible');
  if (isByKeyboard) (elementOf(store.selected) ?? firstStop())?.focus();
  else if (stop) stop.focus({ preventScroll: true });
  else focused.blur();
}

const firstStop = () =>
  elementOf(store.draft.areas.main?.[0]?.id ?? null) ?? all('[data-edit-open][data-edit-slot=main]')[0];

/** @param {boolean} isBackwards */
function leaveCanvas(isBackwards) {
  const after = all('[data-overlay] button, [data-panel] button', document).find((each) => each.checkVisibility());
  (isBackwards ? find(document, '[data-command=properties]', HTMLElement) : after)?.focus();
}

/** @type {(stop: HTMLElement | undefined, direction: number) => void} */
function focusNeighbour(stop, direction) {
  const stops = all(STOPS).filter((each) => each.checkVisibility());
  const next = stop ? stops[stops.indexOf(stop) + direction] : firstStop();
  next?.focus({ preventScroll: true });
  reveal(next);
}

/** @type {(event: KeyboardEvent) => (() => unknown) | undefined} */
function commandFor({ key, target, altKey, ctrlKey, metaKey, shiftKey }) {
  const stop = closest(target, STOPS);
  const id = stop?.dataset.editBlock;
  const direction = { ArrowUp: -1, ArrowLeft: -1, ArrowDown: 1, ArrowRight: 1 }[key];
  if (key === 'Tab') return () => leaveCanvas(shiftKey);
  if (direction && altKey && id) return () => stepBlock(id, direction);
  if (direction) return () => focusNeighbour(stop, direction);
  if (key === 'Escape' && isPanelOpen()) return closePanel;
  if (stop?.dataset.editSlot && (key === 'Enter' || key === ' ')) return () => useSlot(stop);
  if (!id) return undefined;

  if (key === 'Enter') return () => openBlock(id);
  if (key === 'Delete' || key === 'Backspace') return () => removeBlock(id);
  if (key === 'd' && (ctrlKey || metaKey)) return () => duplicateBlock(id);

  const found = locate(store.draft.areas, id);
  if (key === '+' && found && !ctrlKey && !metaKey)
    return () => openInserter({ list: found.list.key, index: found.index + 1 });
  return undefined;
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  if (event.isComposing || handleUndoKeys(event) || handleSaveKey(event)) return;
  if (isInTyped(event.target)) {
    if (event.key !== 'Escape') return;
    select(store.selected);
    focusSelected();
    return;
  }

  event.stopPropagation();
  const command = commandFor(event);
  if (!command) return;
  event.preventDefault();
  command();
}

/** The browser's own order would go on to the page's links. @param {KeyboardEvent} event */
function onUnusedTab(event) {
  if (event.key !== 'Tab' || event.defaultPrevented) return;
  event.preventDefault();
  leaveCanvas(event.shiftKey);
}

/** @param {PointerEvent} event */
function onPress(event) {
  pressed = { target: event.target, x: event.clientX, y: event.clientY };
  canvas.isHeld = event.button === 0;
  if (!isInTyped(event.target)) event.stopPropagation();
}

/** A text takes files only while it is being typed in. @param {DragEvent} event */
function onDragEnter({ target, dataTransfer }) {
  if (!dataTransfer?.types.includes('Files') || isInTyped(target)) return;

  const block = closest(target, '[data-edit-block]')?.dataset;
  if (block?.editType === 'text' && block.editBlock) startTyping(block.editBlock);
}

function listen() {
  const frameWindow = /** @type {Window} */ (view.page.defaultView);
  const release = () => setTimeout(() => (canvas.isHeld = false));

  /** @param {Event} event */
  const cancel = (event) => {
    event.preventDefault();
    event.stopPropagation();
  };

  frameWindow.addEventListener('pointerdown', onPress, true);
  frameWindow.addEventListener('click', onClick, true);
  frameWindow.addEventListener('focusin', onFocus, true);
  frameWindow.addEventListener('keydown', onKey, true);
  frameWindow.addEventListener('keydown', onUnusedTab);
  frameWindow.addEventListener('dragenter', onDragEnter, true);
  for (const type of ['pointerup', 'dragend', 'touchcancel', 'touchend'])
    frameWindow.addEventListener(type, release, true);

  // A press on the scroll bar can end without an event.
  frameWindow.addEventListener('pointermove', (event) => event.buttons === 0 && canvas.isHeld && release(), true);
  for (const type of ['submit', 'auxclick']) frameWindow.addEventListener(type, cancel, true);
  view.page.addEventListener('scroll', () => emit('layout'), true);
  frameWindow.addEventListener('resize', () => emit('layout'));
  for (const type of KEPT_FROM_APPS) {
    frameWindow.addEventListener(type, (event) => isInTyped(event.target) || event.stopPropagation(), true);
  }

  // A file that is dropped beside a text would otherwise be opened in the page's place.
  for (const type of ['dragover', 'drop']) {
    frameWindow.addEventListener(type, (event) => isInTyped(event.target) || event.preventDefault());
  }

  // For Tab to stop at, on a page that has no links.
  view.page.body.tabIndex = 0;
}

export function startInput() {
  on(['canvas'], listen);
}
