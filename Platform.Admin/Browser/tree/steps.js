import { word } from '../words.js';

/** @import { Branches } from './branches.js' */
/** @import { Item, Place } from './server.js' */

/** @typedef {'up' | 'down' | 'in' | 'out'} Step */

/** @type {Record<string, Step | undefined>} With Alt and Shift. */
export const STEP_KEYS = { ArrowUp: 'up', ArrowDown: 'down', ArrowRight: 'in', ArrowLeft: 'out' };

/**
 * Where one step takes a page. Rejects with the reason if it leads nowhere.
 * @type {(branches: Branches, item: Item, step: Step) => Promise<Place>}
 */
export async function placeAfter(branches, item, step) {
  const nowhere = new Error(word('Tree.NoFurther', item.name));
  if (step === 'out') {
    const parent = branches.find(item.parent);
    if (!parent?.parent) throw nowhere;
    return { target: parent.id, where: 'after' };
  }

  if (item.date) throw new Error(word('Tree.OrderedByDate'));
  const neighbour = await branches.neighbour(item, step === 'down' ? 1 : -1);
  if (!neighbour || neighbour.date) throw nowhere;

  const sides = /** @type {const} */ ({ up: 'before', down: 'after', in: 'inside' });
  return { target: neighbour.id, where: sides[step] };
}
