// Word processors copy a list as a flat run of items that each say their level.

/** @typedef {{ level: number, tag: string, start?: number, type?: string, list?: string }} ItemPlace */

/** On an item that has yet to be put in a list: its place, as JSON. */
export const PLACE = 'data-place';

const WORD_LIST = /mso-list:\s*l\d+\s+level(?<level>\d+)(\s+(?<list>lfo\d+))?/i;

/**
 * @param {string} marker As in `3.`, `b)`, `iv.`, `2.1` or `·`. A lone `o` is a bullet.
 * @returns {Pick<ItemPlace, 'tag' | 'start' | 'type'>}
 */
function kindOf(marker) {
  const number = /(\d+)\D*$/.exec(marker)?.[1];
  if (number) return { tag: 'ol', start: Number(number) };

  const letters = /^\(?([a-z]+)[.)]$/i.exec(marker)?.[1];
  if (!letters) return { tag: 'ul' };

  const isRoman = letters.length > 1 || /i/i.test(letters);
  const type = isRoman ? 'i' : 'a';
  const start = isRoman ? 1 : parseInt(letters, 36) - 9;
  return { tag: 'ol', start, type: letters === letters.toLowerCase() ? type : type.toUpperCase() };
}

/**
 * Word writes the bullet or number as text, between two comments, in a span of its own, or both.
 * @param {Element} paragraph
 * @returns {ChildNode[]}
 */
function markerOf(paragraph) {
  const spans = [...paragraph.querySelectorAll('span[style]')];
  const span = spans.find((each) => /mso-list:\s*Ignore/i.test(each.getAttribute('style') ?? ''));
  if (span) return [span];

  const nodes = [...paragraph.childNodes];
  const [start, end] = ['[if !supportLists]', '[endif]'].map((text) =>
    nodes.findIndex((node) => node.nodeType === Node.COMMENT_NODE && node.nodeValue === text),
  );
  return start < 0 || end < 0 ? [] : nodes.slice(start + 1, end);
}

/** @param {Element} paragraph */
function markWordItem(paragraph) {
  const marker = markerOf(paragraph);
  if (marker.length === 0) return;

  const { level = '1', list } = WORD_LIST.exec(paragraph.getAttribute('style') ?? '')?.groups ?? {};
  const text = marker.map((node) => node.textContent).join('');
  for (const node of marker) node.remove();

  const item = paragraph.ownerDocument.createElement('li');
  item.setAttribute(PLACE, JSON.stringify({ level: Number(level), list, ...kindOf(text.trim()) }));
  paragraph.replaceWith(item);
  item.append(paragraph);
}

/**
 * Word for the web gives each item a list of its own, and Google Docs puts lists straight into lists.
 * @param {Element} list
 */
function markLevelledItems(list) {
  for (const item of list.querySelectorAll(':scope > li')) {
    const level = Number(item.getAttribute('data-aria-level') ?? item.getAttribute('aria-level')) || 1;
    const start = Number(list.getAttribute('start')) || 1;
    item.setAttribute(PLACE, JSON.stringify({ level, tag: list.localName, start }));
  }

  list.replaceWith(...list.childNodes);
}

/**
 * Marks the items, while the attributes that tell of them are still there.
 * @param {HTMLElement} root
 */
export function markItems(root) {
  for (const paragraph of root.querySelectorAll('p')) {
    if (!paragraph.closest('li')) markWordItem(paragraph);
  }

  root.querySelectorAll(':is(ul, ol):has(li[aria-level], li[data-aria-level])').forEach(markLevelledItems);
}

/** @type {(owner: Document, place: ItemPlace) => HTMLElement} */
function newList(owner, { tag, start = 1, type }) {
  const list = owner.createElement(tag === 'ol' ? 'ol' : 'ul');
  if (tag === 'ol' && start !== 1) list.setAttribute('start', `${start}`);
  if (type) list.setAttribute('type', type);
  return list;
}

/** @type {(open: ItemPlace, place: ItemPlace) => boolean} */
function continues(open, place) {
  if (open.level !== place.level) return open.level < place.level;
  const restarts = place.start === 1 && place.list !== open.list;
  return open.tag === place.tag && !restarts;
}

/**
 * Puts the marked items in real, nested lists.
 * @param {HTMLElement} root
 */
export function nestItems(root) {
  /** @type {{ place: ItemPlace, list: HTMLElement }[]} */
  let open = [];
  for (const item of root.querySelectorAll(`li[${PLACE}]`)) {
    /** @type {ItemPlace} */
    const place = JSON.parse(item.getAttribute(PLACE) ?? '');
    item.removeAttribute(PLACE);
    if (item.previousElementSibling !== open[0]?.list) open = [];
    while (open.length > 0 && !continues(open[open.length - 1].place, place)) open.pop();

    const outer = open.at(-1);
    if (outer?.place.level !== place.level) {
      const list = newList(item.ownerDocument, place);
      if (outer) outer.list.lastElementChild?.append(list);
      else item.before(list);
      open.push({ place, list });
    }

    open.at(-1)?.list.append(item);
  }
}
