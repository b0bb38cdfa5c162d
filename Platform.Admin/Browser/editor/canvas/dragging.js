import { dropTargetForExternal } from '@atlaskit/pragmatic-drag-and-drop/adapter/drop-target-for-external';
import { draggable, dropTargetForElements } from '@atlaskit/pragmatic-drag-and-drop/adapter/element-adapter';
import { element } from '../../../../Platform.Pages/Browser/dom.js';
import { moveBlock } from '../commands.js';
import { locate } from '../draft/blocks.js';
import { select, store } from '../draft/store.js';
import { on } from '../events.js';
import { handle } from './block-toolbar.js';
import { nearestGap } from './gaps.js';
import { closest } from './input.js';
import { cover, overlay } from './overlay.js';
import { canvas } from './refresh.js';
import { isInTyped } from './typing.js';
import { elementOf, view } from './view.js';

// A block is dragged by its toolbar's handle, and an image or an app also by itself. The library works in one document,
// so everything is dropped on the overlay, and a drag from within the canvas reaches it as an external one.

const MEDIA_TYPE = 'application/x-platform-block';
const SCROLL_ZONE = 70;
const SCROLL_SPEED = 0.25;

const indicator = element('div', { className: 'drop-indicator', hidden: true });

/** @type {string | null} */
let dragged = null;
/** @type {{ x: number, y: number } | undefined} */
let pointer;

function currentGap() {
  const isRow = locate(store.draft.areas, dragged)?.block.type === 'row';
  return pointer && nearestGap(pointer.x, pointer.y, isRow);
}

function follow() {
  if (dragged === null) return;
  requestAnimationFrame(follow);
  overlay.classList.add('dragging');
  elementOf(dragged)?.setAttribute('data-edit-dragged', '');

  const gap = currentGap();
  indicator.hidden = !gap;
  if (!pointer || !gap) return;
  cover(indicator, gap.box);
  indicator.classList.toggle('box', gap.isEmpty);

  const beyond = Math.min(pointer.y - SCROLL_ZONE, 0) + Math.max(pointer.y - overlay.clientHeight + SCROLL_ZONE, 0);
  view.page.defaultView?.scrollBy({ top: beyond * SCROLL_SPEED, behavior: 'instant' });
}

/** @param {string | null} id */
function begin(id) {
  dragged = id;
  canvas.isHeld = true;
  // Chromium gives a drag up if what is under the pointer changes at once.
  requestAnimationFrame(follow);
}

function end() {
  elementOf(dragged)?.removeAttribute('data-edit-dragged');
  overlay.classList.remove('dragging');
  indicator.hidden = true;
  canvas.isHeld = false;
  dragged = null;
  pointer = undefined;
}

/** @param {{ location: { current: { input: { clientX: number, clientY: number } } } }} event */
function track({ location }) {
  const { left, top } = overlay.getBoundingClientRect();
  pointer = { x: location.current.input.clientX - left, y: location.current.input.clientY - top };
}

/** @type {typeof track} */
function drop(event) {
  track(event);
  const gap = currentGap();
  const found = locate(store.draft.areas, dragged);
  end();
  if (!gap || !found) return;

  // A gap's index counts the block itself.
  const isFurtherOn = gap.list === found.list.key && gap.index > found.index;
  moveBlock(found.block.id, { list: gap.list, index: isFurtherOn ? gap.index - 1 : gap.index });
}

/** @param {DragEvent} event */
function beginInCanvas(event) {
  if (isInTyped(event.target)) return;
  const id = closest(event.target, '[data-edit-block][draggable=true]')?.dataset.editBlock;
  if (!id || !event.dataTransfer) return event.preventDefault();

  event.stopPropagation();
  event.dataTransfer.clearData();
  event.dataTransfer.setData(MEDIA_TYPE, id);
  event.dataTransfer.effectAllowed = 'move';
  select(id);
  event.dataTransfer.setDragImage(handle, 0, 0);
  begin(id);
}

export function startDragging() {
  overlay.append(indicator);
  const target = {
    element: overlay,
    canDrop: () => dragged !== null,
    getDropEffect: () => /** @type {const} */ ('move'),
    onDragEnter: track,
    onDrag: track,
    onDragLeave: () => (pointer = undefined),
    onDrop: drop,
  };
  dropTargetForElements(target);
  dropTargetForExternal(target);
  draggable({ element: handle, onGenerateDragPreview: () => begin(store.selected), onDrop: () => setTimeout(end) });

  on(['canvas'], () => {
    view.page.defaultView?.addEventListener('dragstart', beginInCanvas, true);
    view.page.defaultView?.addEventListener('dragend', end, true);
  });
}
