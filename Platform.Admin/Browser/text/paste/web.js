// What web pages do with styles and markup that word processors do not. A browser copies the styles as attributes.
import { BLOCKS } from '../html.js';
import { rename } from '../tables.js';

/** Icons that are written as words, and a page's own tools beside its headings. */
const ORNAMENTS = [
  '[aria-hidden=true]:is(a[href*="#"], [class*=icon], [class*=symbols]):not(:has(img))',
  '.mw-editsection, .headerlink',
].join(',');

/** @type {(root: HTMLElement, selector: string) => HTMLElement[]} */
const all = (root, selector) => /** @type {HTMLElement[]} */ ([...root.querySelectorAll(selector)]);

/** @param {HTMLElement} each */
const isForScreenReaders = ({ style }) => style.position === 'absolute' && style.width === '1px';

/** @param {HTMLElement} box */
function separateChildren(box) {
  const isColumn = box.style.flexDirection.startsWith('column');
  for (const child of [...box.children].slice(1)) {
    if (!child.matches(BLOCKS)) child.before(isColumn ? box.ownerDocument.createElement('br') : ' ');
  }
}

/** @param {HTMLElement} line An inline element that is styled as a block. */
function separateLine(line) {
  const canBeBlock = line.matches('span, small, time') && !line.closest('p, a, h1, h2, h3, h4, h5, h6');
  if (canBeBlock) rename(line, 'div');
  else line.before(' ');
}

/**
 * Words that styles alone keep apart would run together.
 * @param {HTMLElement} root
 */
function keepWordsApart(root) {
  for (const each of all(root, '[style*=display]:not(pre *)')) {
    if (/flex|grid/.test(each.style.display)) separateChildren(each);
    if (each.style.display === 'block' && each.matches('a, b, em, small, span, strong, time')) separateLine(each);
  }
}

/**
 * Newsletters and old sites place things with tables.
 * @param {HTMLElement} root
 */
function unwrapLayoutTables(root) {
  for (const table of root.querySelectorAll('table')) {
    const cells = [...table.rows].flatMap((row) => [...row.cells]);
    if (cells.length > 1 && !table.matches('[role=presentation], [role=none]')) continue;

    const parts = [table.caption ?? [], cells].flat();
    table.replaceWith(...parts);
    for (const part of parts) rename(part, 'div');
  }
}

/**
 * Readies a copied page to be rebuilt.
 * @param {HTMLElement} root
 */
export function simplifyWebMarkup(root) {
  const unseen = [...all(root, ORNAMENTS), ...all(root, '[style*=absolute]').filter(isForScreenReaders)];
  for (const each of unseen) each.remove();
  keepWordsApart(root);
  unwrapLayoutTables(root);
}

/**
 * A link around a whole teaser becomes one in each of its lines.
 * @param {HTMLElement} root
 */
export function moveLinksIntoBlocks(root) {
  for (const link of all(root, `a:has(${BLOCKS})`)) {
    for (const line of all(link, `:is(${BLOCKS}, td, th):not(hr, :has(${BLOCKS}))`)) {
      const copy = /** @type {HTMLElement} */ (link.cloneNode());
      copy.append(...line.childNodes);
      line.append(copy);
    }

    link.replaceWith(...link.childNodes);
  }
}

/**
 * A caption whose picture was left out is an ordinary paragraph.
 * @param {HTMLElement} root
 */
export function unwrapEmptiedFigures(root) {
  for (const figure of all(root, 'figure:not(:has(img, table, pre, blockquote))')) {
    for (const caption of all(figure, 'figcaption')) {
      if (caption.querySelector(BLOCKS)) caption.replaceWith(...caption.childNodes);
      else rename(caption, 'p');
    }

    figure.replaceWith(...figure.childNodes);
  }
}
