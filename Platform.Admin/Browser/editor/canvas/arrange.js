import { withPreviews } from '../../images/previews.js';
import { word } from '../../words.js';
import { AREAS, allBlocks, columnKey, listsOf, widthsOf } from '../draft/blocks.js';
import { store } from '../draft/store.js';
import { emit } from '../events.js';
import { areaName, titleOf } from '../names.js';
import { server } from '../saving/server.js';
import { all, inheritedElements, slotOf, sourceOf, view } from './view.js';

// Keeps the canvas as the draft has it, without waiting for the server. Only images and apps need that.

/** @typedef {import('../draft/blocks.js').Block} Block */
/** @typedef {import('../draft/blocks.js').List} List */

const CLASSES = { text: 'sv-text-portlet', row: 'sv-layout sv-row', image: '', app: '' };

/** @type {Map<string | undefined, HTMLElement>} By id. Those of deleted blocks stay, for undoing. */
let elements = new Map();

/** @type {WeakMap<HTMLElement, Block | undefined>} What each element shows. */
const shown = new WeakMap();

/** @type {Set<string>} Blocks that the server rendered the page with, but that the template left out. */
let leftOut = new Set();

/** Quicker than a search of the document. @param {Block} block */
export const arrangedElement = (block) => elements.get(block.id);

/** @param {Block} block */
export const isLeftOut = (block) => leftOut.has(block.id) && !elements.get(block.id)?.isConnected;

/**
 * Takes over a document that has just been loaded.
 * @param {import('../draft/blocks.js').Draft} rendered
 */
export function adopt(rendered) {
  elements = new Map(
    all('[data-edit-block]')
      .toReversed()
      .map((each) => [each.dataset.editBlock, each]),
  );
  leftOut = new Set();
  for (const block of allBlocks(rendered.areas)) {
    const found = elements.get(block.id);
    if (found) shown.set(found, block);
    else leftOut.add(block.id);
  }
}

/** @param {Block} block */
function create(block) {
  const created = view.page.createElement('div');
  created.className = CLASSES[block.type];
  created.dataset.editBlock = block.id;
  created.toggleAttribute('data-edit-waiting', block.type === 'app' || block.type === 'image');
  elements.set(block.id, created);
  return created;
}

/** @type {(target: HTMLElement, row: Block) => void} */
function showColumns(target, row) {
  const widths = widthsOf(row);
  for (const extra of [...target.children].slice(widths.length)) extra.remove();
  widths.forEach((width, index) => {
    if (!target.children[index]) {
      const slot = view.page.createElement('div');
      slot.dataset.editSlot = columnKey(row, index);
      target.appendChild(view.page.createElement('div')).append(slot);
    }
    target.children[index].className = `sv-layout sv-column-${width}`;
  });
}

/** @type {(target: HTMLElement, block: Block) => void} */
function label(target, block) {
  target.dataset.editType = block.type;
  if (block.type === 'text') {
    target.dataset.editLabel = word('Editor.WriteHere');
    target.toggleAttribute('data-edit-empty', !block.html);
  } else {
    const waits = target.hasAttribute('data-edit-waiting');
    const blank = block.type === 'image' ? 'Editor.ImageGone' : 'Editor.ShowsNothing';
    target.dataset.editLabel = word(waits ? 'Editor.ShownOnceSaved' : blank, titleOf(block));
  }
}

/** @param {Block} block */
function elementFor(block) {
  const target = elements.get(block.id) ?? create(block);
  if (target.dataset.editType && shown.get(target) === block) return target;
  label(target, block);

  // While a text is typed in, its editor has the element.
  if (!target.isContentEditable) {
    if (block.type === 'text' && shown.get(target)?.html !== block.html)
      target.innerHTML = withPreviews(block.html ?? '');
    Object.assign(target, { role: 'group', ariaLabel: titleOf(block), tabIndex: -1 });
  }

  if (block.type === 'row') showColumns(target, block);
  if (block.type === 'app' || block.type === 'image') target.draggable = true;
  shown.set(target, block);
  return target;
}

/** @type {(slot: HTMLElement, text: string, isOpen: boolean) => void} */
function showSlot(slot, text, isOpen) {
  Object.assign(slot, { role: 'button', tabIndex: -1 });
  if (slot.textContent !== text) slot.textContent = text;
  slot.toggleAttribute('data-edit-open', isOpen);
}

/** @type {(list: List, slot: HTMLElement) => void} */
function arrangeList({ key, area, blocks, row }, slot) {
  let next = slot;
  for (const block of blocks.toReversed()) {
    const target = elementFor(block);
    if (target.nextElementSibling !== next) next.before(target);
    next = target;
  }

  if (row || key === 'main') return showSlot(slot, word('Editor.AddBlock'), key === 'main' || blocks.length === 0);

  const text = word(sourceOf(area) ? 'Editor.EmptyArea' : 'Editor.AddTo', areaName(area));
  showSlot(slot, text, blocks.length === 0 && (!sourceOf(area) || inheritedElements(area).length === 0));
}

/**
 * With `page.html` and `page.portlets`, only the template knows where a block goes. New ones stand in until it
 * has said.
 * @param {Block[]} blocks
 */
function arrangeFlat(blocks) {
  const [textSlot] = all('[data-edit-flat=text]');
  const [endSlot] = all('[data-edit-flat=portlets]');
  const pageText = blocks.find((block) => block.type === 'text');
  /** @type {HTMLElement | undefined} */
  let previous;
  for (const block of blocks.filter((each) => !isLeftOut(each))) {
    const target = elementFor(block);
    if (!target.isConnected && block === pageText && textSlot) textSlot.before(target);
    if (!target.isConnected) previous?.after(target);
    if (!target.isConnected) (endSlot ?? textSlot)?.before(target);
    previous = target;
  }

  if (textSlot) showSlot(textSlot, word('Editor.AddText'), !pageText);
  if (endSlot) showSlot(endSlot, word('Editor.AddBlock'), true);
}

/** @param {string} area */
function showInherited(area) {
  inheritedElements(area).forEach((target, index) => {
    const block = server.state.above[area]?.blocks[index];
    target.toggleAttribute('data-edit-hidden', !sourceOf(area));
    if (block && block.type !== 'text') label(target, block);
  });
}

/** @param {HTMLElement} target */
const awaitsPicture = (target) => [...target.querySelectorAll('img')].some((picture) => !picture.complete);

/** An app or image that takes no room could not be clicked, so it gets a label in its place. */
export function labelBlanks() {
  const targets = all('[data-edit-type=app], [data-edit-type=image]');
  for (const target of targets) target.removeAttribute('data-edit-blank');
  const blanks = targets.filter((target) => target.offsetHeight < 8 && !awaitsPicture(target));
  for (const target of blanks) target.setAttribute('data-edit-blank', '');
}

export function arrange() {
  const { areas } = store.draft;
  const wanted = new Set(allBlocks(areas).map((block) => block.id));
  for (const [id, target] of elements) {
    if (!wanted.has(id ?? '')) target.remove();
  }

  for (const list of listsOf(areas)) {
    const slot = slotOf(list.key);
    if (slot) arrangeList(list, slot);
    else if (list.key === 'main') arrangeFlat(list.blocks);
  }

  AREAS.forEach(showInherited);
  emit('layout');
}

/**
 * Copies changed apps and images from a newer document, while that cannot take over because of the caret.
 * @type {(newer: Document, ids: string[]) => void}
 */
export function borrowFrom(newer, ids) {
  const linked = all('link[rel=stylesheet]').map((link) => link.getAttribute('href'));
  const missing = all('link[rel=stylesheet]', newer).filter((link) => !linked.includes(link.getAttribute('href')));
  view.page.head.append(...missing.map((link) => view.page.importNode(link)));

  for (const source of all('[data-edit-block]', newer).filter((each) => ids.includes(each.dataset.editBlock ?? ''))) {
    const copy = view.page.importNode(source, true);
    elements.get(source.dataset.editBlock)?.replaceWith(copy);
    elements.set(source.dataset.editBlock, copy);
  }
  arrange();
}
