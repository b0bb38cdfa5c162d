// Between a text as it is saved and the editor's document.
import { DOMParser as SchemaParser, DOMSerializer } from '@tiptap/pm/model';
import { KEPT, KEPT_BLOCKS, KEPT_INLINES } from './kept-markup.js';
import { MARK_TAGS } from './marks.js';
import { finishTables, moveCaptionsOut } from './tables.js';

/** @typedef {import('@tiptap/pm/model').Node} TextDocument */

export const BLOCKS = `p,h1,h2,h3,h4,h5,h6,ul,ol,li,blockquote,pre,hr,table,${KEPT_BLOCKS}`;

/**
 * In a document that loads nothing and runs nothing.
 * @param {string} html
 */
export const parseInert = (html) => new DOMParser().parseFromString(`<!doctype html><body>${html}`, 'text/html').body;

/**
 * Which of the nodes and marks in kept-markup.js stands for it, if any.
 * @param {Element} source
 */
function keptKindOf(source) {
  if (source.querySelector(BLOCKS)) return 'box';
  if (KEPT_BLOCKS.includes(source.localName)) return 'line';
  if (!source.hasChildNodes()) return 'empty';
  return source.matches(`a[href],${MARK_TAGS}`) ? '' : 'span';
}

/** @param {Element} item */
function startsWithBlock(item) {
  const first = [...item.childNodes].find((each) => each.nodeType === Node.ELEMENT_NODE || each.textContent?.trim());
  return first === item.firstElementChild && item.firstElementChild?.matches(`:is(${BLOCKS},[${KEPT}="box"]):not(p)`);
}

/**
 * Readies markup for the editor's parser.
 * @param {HTMLElement} root
 */
export function prepare(root) {
  for (const each of root.querySelectorAll(`${KEPT_BLOCKS},${KEPT_INLINES}`)) each.setAttribute(KEPT, keptKindOf(each));
  moveCaptionsOut(root);

  // The editor's list items start with a paragraph. Without one, the content would fall out of the list.
  for (const item of root.querySelectorAll('li')) {
    if (startsWithBlock(item)) item.prepend(root.ownerDocument.createElement('p'));
  }

  return root;
}

/** @type {(html: string, schema: import('@tiptap/pm/model').Schema) => TextDocument} */
export const readHtml = (html, schema) => SchemaParser.fromSchema(schema).parse(prepare(parseInert(html)));

/**
 * The editor needs a paragraph in each item and cell. On the site it would only add margins.
 * @param {HTMLElement} root
 */
function unwrapLoneParagraphs(root) {
  const lone = ':is(li,td,th,figure) > p:only-of-type, li > p:first-child:empty:has(+ :not(p))';
  for (const paragraph of root.querySelectorAll(lone)) {
    if (!paragraph.hasAttributes()) paragraph.replaceWith(...paragraph.childNodes);
  }
}

/**
 * Splitting or copying a block repeats its id.
 * @param {HTMLElement} root
 */
function removeRepeatedIds(root) {
  const seen = new Set();
  for (const each of root.querySelectorAll('[id]')) {
    if (seen.has(each.id)) each.removeAttribute('id');
    else seen.add(each.id);
  }
}

/** @param {TextDocument} text */
export function writeHtml(text) {
  const root = parseInert('');
  DOMSerializer.fromSchema(text.type.schema).serializeFragment(text.content, { document: root.ownerDocument }, root);

  // These are still being uploaded.
  for (const image of root.querySelectorAll('img[data-upload]')) image.remove();
  finishTables(root);
  for (const each of root.querySelectorAll(`[${KEPT}]`)) each.removeAttribute(KEPT);
  unwrapLoneParagraphs(root);
  removeRepeatedIds(root);
  while (root.lastElementChild?.outerHTML === '<p></p>') root.lastElementChild.remove();
  return root.innerHTML;
}

/** @param {string} html */
function inventoryOf(html) {
  const found = new Set();
  for (const each of parseInert(html).querySelectorAll('*')) {
    // The editor adds and removes these as it needs.
    if (!each.matches('p, tbody')) found.add(`<${each.localName}>`);
    for (const { name, value } of each.attributes) {
      const isDefault = /^(colspan|rowspan|start|type)$/.test(name) && value === '1';
      if (!isDefault && value) found.add(`<${each.localName} ${name}>`);
    }
  }

  return found;
}

/**
 * The sanitiser has not always removed these, so an older text can have them.
 * @param {string} html
 */
function placingStylesIn(html) {
  const found = new Set();
  for (const { style } of /** @type {NodeListOf<HTMLElement>} */ (parseInert(html).querySelectorAll('[style]'))) {
    for (const name of style) {
      const isNegativeMargin = name.startsWith('margin') && style.getPropertyValue(name).includes('-');
      if (isNegativeMargin || /^(position|top|right|bottom|left|z-index|transform)$/.test(name)) found.add(name);
    }
  }

  return found;
}

/**
 * The kinds of tags, attributes and styles that a text has, and that an edit would take away.
 * @param {string} original
 * @param {string} rewritten
 * @returns {string[]}
 */
export function lostMarkup(original, rewritten) {
  const kept = inventoryOf(rewritten);
  return [...[...inventoryOf(original)].filter((each) => !kept.has(each)), ...placingStylesIn(original)];
}
