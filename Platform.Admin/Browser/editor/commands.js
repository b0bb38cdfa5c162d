import { word } from '../words.js';
import { announce, toast } from './banners.js';
import { startTyping } from './canvas/typing.js';
import { elementOf, focusSelected, hasFocus, reveal, slotOf, view } from './canvas/view.js';
import { AREAS, copyOf, inserted, locate, newId, removed, stepFrom } from './draft/blocks.js';
import { change, redo, select, store, undo } from './draft/store.js';
import { listName, titleOf } from './names.js';
import { showPanel } from './panels/panel.js';
import { saveNow } from './saving/saver.js';
import { server } from './saving/server.js';

/** @typedef {import('./draft/blocks.js').Areas} Areas */
/** @typedef {import('./draft/blocks.js').Block} Block */
/** @typedef {import('./draft/blocks.js').Place} Place */

/** @returns {Block} */
export const newText = () => ({ id: newId(), type: 'text', html: '' });

/** @param {Areas} areas */
function rearrange(areas) {
  // An emptied area that replaces nothing would only hide what a page above sets later.
  const emptied = AREAS.filter((area) => area !== 'main' && areas[area]?.length === 0 && !server.state.above[area]);
  const changed = emptied.filter((area) => areas[area] !== store.draft.areas[area]);
  select(store.selected);
  change({ areas: { ...areas, ...Object.fromEntries(changed.map((area) => [area, null])) } });
}

/**
 * Selects a block that has come to a new place, and says where that is.
 * @type {(id: string, key: string, hadFocus: boolean) => void}
 */
function showArrived(id, key, hadFocus) {
  const found = locate(store.draft.areas, id);
  if (!found) return;

  select(id);
  if (hadFocus) focusSelected();
  else reveal(elementOf(id));
  const where = listName(store.draft.areas, found.list);
  announce(word(key, titleOf(found.block), where, found.index + 1, found.list.blocks.length));
}

/** A text gets the caret, and any other block its panel. @param {string} id */
export function openBlock(id) {
  if (locate(store.draft.areas, id)?.block.type === 'text') return startTyping(id);
  select(id);
  showPanel('block', true);
}

/** @type {(place: Place, block: Block) => void} */
export function addBlock(place, block) {
  rearrange(inserted(store.draft.areas, place, block));
  showArrived(block.id, 'Editor.Added', false);
  openBlock(block.id);
}

/** @type {(id: string, place: Place) => void} The place is counted without the block. */
export function moveBlock(id, place) {
  const hadFocus = hasFocus();
  const block = locate(store.draft.areas, id)?.block;
  if (!block) return;

  rearrange(inserted(removed(store.draft.areas, id), place, block));
  showArrived(id, 'Editor.Moved', hadFocus);
}

/** @type {(id: string, direction: number) => void} */
export function stepBlock(id, direction) {
  const place = stepFrom(store.draft.areas, id, direction);
  if (place) moveBlock(id, place);
  else announce(word(direction < 0 ? 'Editor.AlreadyFirst' : 'Editor.AlreadyLast'));
}

/** @param {string} id */
export function duplicateBlock(id) {
  const hadFocus = hasFocus();
  const found = locate(store.draft.areas, id);
  if (!found) return;

  const copy = copyOf(found.block);
  rearrange(inserted(store.draft.areas, { list: found.list.key, index: found.index + 1 }, copy));
  showArrived(copy.id, 'Editor.Duplicated', hadFocus);
}

/** @param {string} id */
export function removeBlock(id) {
  const found = locate(store.draft.areas, id);
  if (!found) return;

  const { list, index, block } = found;
  const neighbour = list.blocks[index + 1] ?? list.blocks[index - 1];
  rearrange(removed(store.draft.areas, id));
  view.frame?.focus();
  (elementOf(neighbour?.id ?? null) ?? slotOf(list.key))?.focus({ preventScroll: true });
  toast(word('Editor.Deleted', titleOf(block)), { label: word('Editor.Undo'), run: undoStep });
}

/** @type {(travel: () => boolean, key: string) => void} */
function travelAndShow(travel, key) {
  const hadFocus = hasFocus() && !view.page.activeElement?.matches('[contenteditable]');
  if (!travel()) return;

  if (hadFocus) focusSelected();
  else if (!store.isTyping) reveal(elementOf(store.selected));
  announce(word(key));
}

export const undoStep = () => travelAndShow(undo, 'Editor.Undone');
export const redoStep = () => travelAndShow(redo, 'Editor.Redone');

/**
 * Texts have no history of their own, so that the keys and the buttons undo the same steps.
 * @param {KeyboardEvent} event
 * @returns {boolean} Whether it was one of those keys.
 */
export function handleUndoKeys(event) {
  const key = event.key?.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== 'z' && key !== 'y')) return false;

  event.preventDefault();
  event.stopPropagation();
  if (key === 'y' || event.shiftKey) redoStep();
  else undoStep();
  return true;
}

/**
 * Ctrl+S is a habit, and the browser would offer to save the editor itself.
 * @param {KeyboardEvent} event
 * @returns {boolean} Whether it was that key.
 */
export function handleSaveKey(event) {
  if (event.key !== 's' || !(event.ctrlKey || event.metaKey) || event.altKey) return false;

  event.preventDefault();
  saveNow();
  return true;
}
