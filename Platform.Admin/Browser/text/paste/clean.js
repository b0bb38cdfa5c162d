// Rebuilds what another program has copied from its meaning alone, so that the site decides how it looks.
import { isAllowedAddress } from '../addresses.js';
import { BLOCKS } from '../html.js';
import { KEPT_BLOCKS } from '../kept-markup.js';
import { rename } from '../tables.js';
import { markItems, nestItems, PLACE } from './lists.js';
import { moveLinksIntoBlocks, simplifyWebMarkup } from './web.js';

/** @typedef {Record<string, boolean>} Format By the tag of a mark. */

const UNSEEN = [
  'script, style, title, xml, template, noscript, svg, iframe, video, audio, select, textarea, annotation, [hidden]',
  // The ends of paragraphs in Word for the web, and of a selection in WebKit.
  '.EOP, .Apple-interchange-newline',
  // Word's hidden text, comments and tracked deletions.
  '[style*="mso-hide:all" i], [style*="mso-element:comment-list" i], .MsoCommentReference, .msoDel',
].join(',');

const STRUCTURE =
  'p,h1,h2,h3,h4,h5,h6,ul,ol,li,blockquote,pre,hr,br,img,a,dl,dt,dd,figure,figcaption,' +
  'table,caption,thead,tbody,tfoot,tr,th,td';

/** @type {Record<string, string[]>} */
const ATTRIBUTES = {
  img: ['src', 'alt'],
  ol: ['start', 'type'],
  li: [PLACE],
  td: ['colspan', 'rowspan'],
  th: ['colspan', 'rowspan'],
};

/** @param {HTMLElement} source */
function boldness({ localName, style: { fontWeight } }) {
  if (/^(bold|[6-9]\d\d)/.test(fontWeight)) return true;
  if (/^(normal|[1-4]\d\d)/.test(fontWeight)) return false;
  return ['b', 'strong'].includes(localName) ? true : undefined;
}

/** @type {(source: HTMLElement, outer: Format) => Format} */
function formatOf(source, outer) {
  const { fontStyle, verticalAlign, textDecorationLine } = source.style;
  const isItalic = source.matches('i, em') || /italic|oblique/.test(fontStyle);
  return {
    sup: outer.sup || source.matches('sup') || verticalAlign === 'super',
    sub: outer.sub || source.matches('sub') || verticalAlign === 'sub',
    code: outer.code || source.matches('code'),
    s: outer.s || source.matches('s, strike, del') || textDecorationLine.includes('line-through'),
    em: fontStyle !== 'normal' && (outer.em || isItalic),
    strong: !source.closest('h1,h2,h3,h4,h5,h6,th,dt') && (boldness(source) ?? outer.strong),
  };
}

/** @type {(text: Text, format: Format) => Node} */
function formatted(text, format) {
  // Word keeps a run of spaces with no-break ones, and browsers one beside an element. One within the words is meant.
  const words = text.parentElement?.closest('pre') ? text.data : text.data.replace(/\s{2,}|^\s$/g, ' ');

  /** @type {Node} */
  let node = text.ownerDocument.createTextNode(words);
  for (const tag of Object.keys(format).filter((each) => format[each])) {
    const mark = text.ownerDocument.createElement(tag);
    mark.append(node);
    node = mark;
  }

  return node;
}

/**
 * Null for a link that would lead nowhere here, such as to a place in the copied document.
 * @param {string} href
 */
function linkTarget(href) {
  if (!URL.canParse(href) || !isAllowedAddress(href)) return null;

  const url = new URL(href);
  if (url.origin === location.origin) return url.pathname + url.search + url.hash;

  const behindRedirect = href.startsWith('https://www.google.com/url?') && url.searchParams.get('q');
  return behindRedirect && isAllowedAddress(behindRedirect) ? behindRedirect : href;
}

/** @param {Node} node */
const isBlock = (node) => node instanceof Element && (node.matches(BLOCKS) || node.querySelector(BLOCKS) !== null);

/**
 * Gives the words between blocks paragraphs of their own.
 * @param {Node[]} nodes
 * @param {Document} owner
 */
function asBlocks(nodes, owner) {
  /** @type {Node[]} */
  const blocks = [];
  /** @type {HTMLElement | null} */
  let paragraph = null;
  for (const node of nodes) {
    if (isBlock(node)) {
      paragraph = null;
      blocks.push(node);
      continue;
    }

    paragraph ??= owner.createElement('p');
    if (blocks.at(-1) !== paragraph) blocks.push(paragraph);
    paragraph.append(node);
  }

  return blocks;
}

/** @type {(source: Node, outer: Format) => Node[]} */
function rebuilt(source, outer) {
  if (source instanceof Text) return [formatted(source, outer)];
  if (!(source instanceof HTMLElement || source instanceof MathMLElement)) return [];
  if (source.matches(UNSEEN) || source.style.display === 'none') return [];

  const format = source instanceof HTMLElement ? formatOf(source, outer) : outer;
  const holdsWords = !source.matches('table,thead,tbody,tfoot,tr,colgroup,ul,ol,dl');
  const parts = [...source.childNodes].filter(
    (child) => holdsWords || child.textContent?.trim() || child instanceof Element,
  );
  const children = parts.flatMap((child) => rebuilt(child, format));
  if (!source.matches(STRUCTURE)) {
    const breaksLines = KEPT_BLOCKS.includes(source.localName) || children.some(isBlock);
    return breaksLines ? asBlocks(children, source.ownerDocument) : children;
  }

  const copy = source.ownerDocument.createElement(source.localName);
  for (const { name, value } of source.attributes) {
    if (ATTRIBUTES[source.localName]?.includes(name)) copy.setAttribute(name, value);
  }

  if (source.localName === 'a') {
    const href = linkTarget(source.getAttribute('href') ?? '');
    if (!href || children.length === 0) return children;
    copy.setAttribute('href', href);
  }

  for (const child of children) copy.append(child);
  return [copy];
}

/** @param {HTMLElement} root */
function markHeadings(root) {
  for (const title of root.querySelectorAll('p.MsoTitle')) rename(title, 'h1');
  for (const heading of root.querySelectorAll(':is(p, div)[role=heading][aria-level]')) {
    const level = heading.getAttribute('aria-level') ?? '';
    if (/^[1-6]$/.test(level)) rename(heading, `h${level}`);
  }

  for (const cell of root.querySelectorAll('thead td')) rename(cell, 'th');
}

/**
 * The page's name is its first-level heading.
 * @param {HTMLElement} root
 */
function lowerHeadings(root) {
  if (!root.querySelector('h1')) return;
  for (const heading of root.querySelectorAll('h1,h2,h3,h4,h5'))
    rename(heading, `h${Number(heading.localName[1]) + 1}`);
}

/**
 * Empty paragraphs are how a word processor's user makes margins.
 * @param {HTMLElement} root
 */
export function removeEmptyBlocks(root) {
  for (const block of root.querySelectorAll('p,h1,h2,h3,h4,h5,h6,figure,a')) {
    if (block.textContent?.trim() || block.querySelector('img')) continue;
    if (block.localName === 'a') block.replaceWith(...block.childNodes);
    else block.remove();
  }
}

/** @param {HTMLElement} source */
export function clean(source) {
  // Word may give a picture only as a shape of its own markup.
  for (const picture of source.querySelectorAll('v\\:imagedata')) rename(picture, 'img');
  simplifyWebMarkup(source);
  markHeadings(source);
  markItems(source);

  const root = source.ownerDocument.createElement('div');
  for (const node of rebuilt(source, {})) root.append(node);
  moveLinksIntoBlocks(root);
  removeEmptyBlocks(root);
  nestItems(root);
  lowerHeadings(root);
  return root;
}
