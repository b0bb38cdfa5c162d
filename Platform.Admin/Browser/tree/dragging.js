import { autoScrollWindowForElements } from '@atlaskit/pragmatic-drag-and-drop-auto-scroll/element';
import {
  draggable,
  dropTargetForElements,
  monitorForElements,
} from '@atlaskit/pragmatic-drag-and-drop/adapter/element-adapter';
import { pointerOutsideOfPreview } from '@atlaskit/pragmatic-drag-and-drop/utils/pointer-outside-of-preview';
import { setCustomNativeDragPreview } from '@atlaskit/pragmatic-drag-and-drop/utils/set-custom-native-drag-preview';
import { element } from '../../../Platform.Pages/Browser/dom.js';
import { typeIcon } from './icons.js';

/** @import { ElementEventBasePayload } from '@atlaskit/pragmatic-drag-and-drop/adapter/element-adapter' */
/** @import { Item, Place } from './server.js' */
/** @import { TreeView } from './tree-view.js' */

const UNFOLD_AFTER_MS = 700;

/** The share of a row's height, at its top and at its bottom, that means beside it. */
const EDGE = 0.28;

/** @type {(row: HTMLElement, item: Item) => void} */
export function makeDraggable(row, item) {
  dropTargetForElements({ element: row, getData: () => ({ item }), getDropEffect: () => 'move' });
  if (!item.mayRemove) return;

  draggable({
    element: row,
    getInitialData: () => ({ item }),
    onGenerateDragPreview: ({ nativeSetDragImage }) =>
      setCustomNativeDragPreview({
        nativeSetDragImage,
        getOffset: pointerOutsideOfPreview({ x: '12px', y: '8px' }),
        render: ({ container }) =>
          container.append(element('div', { className: 'tree-dragged' }, typeIcon(item.type), item.name)),
      }),
  });
}

/** @type {(view: TreeView, item: Item | undefined, top: Item) => boolean} */
const isWithin = (view, item, top) =>
  item !== undefined && (item.id === top.id || isWithin(view, view.branches.find(item.parent), top));

/**
 * @param {TreeView} view
 * @param {Item} target
 * @param {number} height How far down its row the pointer is, from 0 to 1.
 * @returns {Place['where']}
 */
function sideOf(view, target, height) {
  if (!target.parent) return 'inside';
  if (target.type === 'sv:link') return height < 0.5 ? 'before' : 'after';
  if (height < EDGE) return 'before';

  // Under an open row is its first child, so a line there would not mean after it.
  return height > 1 - EDGE && !view.branches.isOpen(target) ? 'after' : 'inside';
}

/** @type {(view: TreeView, drag: ElementEventBasePayload) => Place | undefined} */
function placeOf(view, { source, location }) {
  const [over] = location.current.dropTargets;
  if (!over) return undefined;

  const dragged = /** @type {Item} */ (source.data.item);
  const target = /** @type {Item} */ (over.data.item);
  if (isWithin(view, target, dragged)) return undefined;

  // Articles are ordered by date, so among them there is only the archive to choose.
  if (target.date && target.parent) {
    return target.parent === dragged.parent ? undefined : { target: target.parent, where: 'inside' };
  }

  const { top, height } = over.element.getBoundingClientRect();
  return { target: target.id, where: sideOf(view, target, (location.current.input.clientY - top) / height) };
}

/**
 * Shows where a dragged row would land, and unfolds what it rests on.
 * @param {TreeView} view
 * @param {(item: Item, place: Place) => unknown} dropped
 */
export function followDrags(view, dropped) {
  /** @type {Place | undefined} */
  let shown;
  let unfolding = 0;

  /** @param {Place | undefined} place */
  function show(place) {
    if (place?.target === shown?.target && place?.where === shown?.where) return;
    shown = place;
    clearTimeout(unfolding);
    view.element.querySelector('[data-drop]')?.removeAttribute('data-drop');
    if (!place) return;

    view.elementOf(place.target)?.setAttribute('data-drop', place.where);
    const target = view.branches.find(place.target);
    if (place.where === 'inside' && target && view.canUnfold(target) && !view.branches.isOpen(target)) {
      unfolding = window.setTimeout(() => view.toggle(target), UNFOLD_AFTER_MS);
    }
  }

  autoScrollWindowForElements();
  monitorForElements({
    onDragStart: ({ source }) => source.element.classList.add('lifted'),
    onDrag: (drag) => show(placeOf(view, drag)),
    onDropTargetChange: (drag) => show(placeOf(view, drag)),
    onDrop(drag) {
      drag.source.element.classList.remove('lifted');
      show(undefined);
      const place = placeOf(view, drag);
      if (place) dropped(/** @type {Item} */ (drag.source.data.item), place);
    },
  });
}
