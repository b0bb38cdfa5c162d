import { listsOf } from '../draft/blocks.js';
import { store } from '../draft/store.js';
import { arrangedElement } from './arrange.js';
import { slotOf, takesBlocks } from './view.js';

/**
 * Where a block can go, in the canvas's own coordinates: a line between two, or the box of an empty list.
 * @typedef {import('../draft/blocks.js').Place & { box: DOMRect, isEmpty: boolean }} Gap
 */

const EDGE = 13;

/** @type {(first: DOMRect, second: DOMRect) => boolean} */
const areSideBySide = (first, second) => second.left >= first.right - 1 && second.top < first.bottom - 1;

/** @type {(before: DOMRect | undefined, after: DOMRect | undefined, isAcross: boolean) => DOMRect} */
function lineBetween(before, after, isAcross) {
  const near = /** @type {DOMRect} */ (after ?? before);
  if (isAcross) {
    const isWrapped = before && after && !areSideBySide(before, after);
    const left = before && !isWrapped ? before.right : near.left - 2 * EDGE;
    return new DOMRect((left + (after?.left ?? left + 2 * EDGE)) / 2, near.top, 0, near.height);
  }

  const top = before?.bottom ?? near.top - 2 * EDGE;
  const width = Math.max(near.width, before?.width ?? 0);
  return new DOMRect(near.left, (top + (after?.top ?? top + 2 * EDGE)) / 2, width, 0);
}

/** @type {(list: import('../draft/blocks.js').List) => Gap[]} */
export function gapsIn({ key, blocks }) {
  if (blocks.length === 0) {
    const box = slotOf(key)?.getBoundingClientRect();
    return box?.width ? [{ list: key, index: 0, box, isEmpty: true }] : [];
  }

  const boxes = blocks.map((block) => arrangedElement(block)?.getBoundingClientRect());
  const [first, second] = boxes;
  const isAcross = Boolean(first && second && areSideBySide(first, second));
  return [...boxes, undefined].flatMap((after, index) => {
    const before = boxes[index - 1];
    if (!before?.width && !after?.width) return [];
    return [{ list: key, index, box: lineBetween(before, after, isAcross), isEmpty: false }];
  });
}

/** @type {(box: DOMRect, x: number, y: number) => number} */
export const distanceTo = (box, x, y) =>
  Math.hypot(Math.max(box.left - x, 0, x - box.right), Math.max(box.top - y, 0, y - box.bottom));

/**
 * @param {number} x
 * @param {number} y
 * @param {boolean} [isForRow] Rows do not nest.
 * @returns {Gap | undefined}
 */
export function nearestGap(x, y, isForRow = false) {
  const lists = listsOf(store.draft.areas).filter((list) => takesBlocks(list.area) && !(isForRow && list.row));

  // Over a tall block, a neighbouring column's gap can be nearer than the column's own.
  const column = lists.find(({ key, row }) => {
    const box = row && slotOf(key)?.parentElement?.getBoundingClientRect();
    return box && distanceTo(box, x, y) === 0;
  });
  const gaps = (column ? [column] : lists).flatMap(gapsIn);
  return gaps.sort((one, other) => distanceTo(one.box, x, y) - distanceTo(other.box, x, y))[0];
}
