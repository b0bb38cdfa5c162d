import { Node } from '@tiptap/core';
import { Table, TableCell, TableHeader, TableRow } from '@tiptap/extension-table';
import { DOMSerializer } from '@tiptap/pm/model';
import { attributesOf, harmless, KEPT } from './kept-markup.js';

/** On a row, while it is edited: the `thead` or `tfoot` that it came from. The editor's tables hold only rows. */
const SECTION = 'data-section';

/** @param {Element} table */
const columnsOf = (table) => [...table.querySelectorAll(':scope > colgroup > col')].map((each) => attributesOf(each));

/**
 * The host puts each table in a box that scrolls, and a site's styles may depend on that.
 * @type {import('@tiptap/core').NodeViewRenderer}
 */
const wrappedAsOnTheSite = ({ node }) =>
  DOMSerializer.renderSpec(document, ['div', { class: 'sv-table-scroll' }, node.type.spec.toDOM?.(node)]);

/** Tiptap's own writes widths into the markup, which are the site's to decide. */
const PlainTable = Table.extend({
  addAttributes: () => ({ columns: { default: [], rendered: false, parseHTML: columnsOf } }),
  addNodeView: () => wrappedAsOnTheSite,
  renderHTML({ node, HTMLAttributes }) {
    /** @type {ReturnType<typeof columnsOf>} */
    const columns = node.attrs.columns;
    const group = ['colgroup', ...columns.map((each) => ['col', harmless(each)])];
    return ['table', HTMLAttributes, ...(columns.length > 0 ? [group] : []), ['tbody', 0]];
  },
});

const Row = TableRow.extend({
  addAttributes: () => ({
    section: {
      default: null,
      parseHTML: (row) => row.getAttribute(SECTION) ?? row.parentElement?.localName,
      renderHTML: ({ section }) => ({ [SECTION]: section }),
    },
  }),
});

const cellAttributes = () => ({
  colspan: { default: 1 },
  rowspan: { default: 1 },
  colwidth: { default: null, rendered: false, parseHTML: () => null },
});

/** While it is edited, a caption is the block before its table. */
const TableCaption = Node.create({
  name: 'tableCaption',
  group: 'block',
  content: 'inline*',
  defining: true,
  parseHTML: () => [{ tag: `[${KEPT}="caption"]`, priority: 60 }],
  renderHTML: ({ HTMLAttributes }) => ['div', { ...HTMLAttributes, [KEPT]: 'caption' }, 0],
});

export const tables = [
  PlainTable,
  Row,
  TableCell.extend({ addAttributes: cellAttributes }),
  TableHeader.extend({ addAttributes: cellAttributes }),
  TableCaption,
];

/**
 * @param {Element} source
 * @param {string} tag
 */
export function rename(source, tag) {
  const renamed = source.ownerDocument.createElement(tag);
  for (const attribute of source.attributes) renamed.setAttributeNode(/** @type {Attr} */ (attribute.cloneNode()));
  renamed.append(...source.childNodes);
  source.replaceWith(renamed);
  return renamed;
}

/** @param {HTMLElement} root */
export function moveCaptionsOut(root) {
  for (const caption of root.querySelectorAll('caption')) {
    caption.closest('table')?.before(caption);
    rename(caption, 'div').setAttribute(KEPT, 'caption');
  }
}

/** @param {HTMLElement} root */
function moveCaptionsIn(root) {
  for (const caption of root.querySelectorAll(`[${KEPT}="caption"]`)) {
    const next = caption.nextElementSibling;
    if (!caption.hasChildNodes()) caption.remove();
    else if (next?.localName === 'table') next.prepend(rename(caption, 'caption'));
    else rename(caption, 'p');
  }
}

/** @param {HTMLTableRowElement} row */
function isHead(row) {
  const cells = [...row.cells];
  if (row.getAttribute(SECTION) === 'thead') return cells.some((cell) => cell.localName === 'th');

  // A cell cannot span from the head into the body.
  const isFirstOfSeveral = row.rowIndex === 0 && row.nextElementSibling !== null;
  return isFirstOfSeveral && cells.every((cell) => cell.localName === 'th' && cell.rowSpan === 1);
}

/** @param {HTMLTableElement} table */
function groupRows(table) {
  const rows = [...table.rows];
  for (const row of rows) {
    if (!isHead(row)) break;
    table.createTHead().append(row);
  }

  for (const row of rows) {
    if (row.getAttribute(SECTION) === 'tfoot') table.createTFoot().append(row);
    row.removeAttribute(SECTION);
  }
}

/**
 * Gives the editor's tables their captions, heads and feet.
 * @param {HTMLElement} root
 */
export function finishTables(root) {
  root.querySelectorAll('table').forEach(groupRows);
  moveCaptionsIn(root);
}
