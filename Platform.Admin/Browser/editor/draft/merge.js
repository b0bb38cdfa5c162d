import { AREAS, allBlocks, findList, inserted, isSame, listsOf, locate, newId, removed, replaced } from './blocks.js';

/** @typedef {import('./blocks.js').Areas} Areas */
/** @typedef {import('./blocks.js').Block} Block */
/** @typedef {import('./blocks.js').Draft} Draft */

/**
 * One editor's work. Each side has a `before` of its own, since the server stores a text in its own spelling.
 * @typedef {{ before: Draft, after: Draft }} Side
 */

/** @type {(areas: Areas) => unknown} */
const layoutOf = (areas) =>
  listsOf(areas).map(({ key, blocks, row }) => [key, areas[key] === null, row?.widths, blocks.map(({ id }) => id)]);

/** @type {(side: Side, id: string) => boolean} */
const hasEdited = ({ before, after }, id) => !isSame(locate(before.areas, id)?.block, locate(after.areas, id)?.block);

/** @type {(side: Side) => string[]} */
export const editedFields = ({ before, after }) =>
  Object.keys(after.fields).filter((name) => after.fields[name] !== before.fields[name]);

/** @type {(side: Side) => Block[]} New ones too. A row is not among them, but what it holds may be. */
export const editedBlocks = (side) =>
  allBlocks(side.after.areas).filter((block) => block.type !== 'row' && hasEdited(side, block.id));

/** @type {(side: Side) => Block[]} */
export const deletedBlocks = ({ before, after }) =>
  allBlocks(before.areas).filter((block) => !locate(after.areas, block.id));

/** @type {(side: Side) => boolean} */
export const hasRearranged = ({ before, after }) => !isSame(layoutOf(before.areas), layoutOf(after.areas));

/**
 * Puts a block after the one that it follows in `source`, or else as near to its place there as is left.
 * @type {(areas: Areas, source: Areas, id: string, block: Block) => Areas}
 */
function placedAsIn(areas, source, id, block) {
  const { list, index } = /** @type {NonNullable<ReturnType<typeof locate>>} */ (locate(source, id));
  const anchors = list.blocks.slice(0, index).flatMap((earlier) => locate(areas, earlier.id) ?? []);
  const anchor = anchors.findLast((found) => found.list.key === list.key);
  if (anchor) return inserted(areas, { list: list.key, index: anchor.index + 1 }, block);
  if (findList(areas, list.key)) return inserted(areas, { list: list.key, index: 0 }, block);
  return inserted(areas, { list: list.area, index: Infinity }, block);
}

/** @type {(areas: Areas, block: Block, leader: Side, other: Side) => Areas} */
function withEdited(areas, block, leader, other) {
  const present = locate(areas, block.id);
  if (!present) return placedAsIn(areas, other.after.areas, block.id, block);
  if (!hasEdited(leader, block.id) || isSame(present.block, block)) return replaced(areas, block);
  return inserted(areas, { list: present.list.key, index: present.index + 1 }, { ...block, id: newId() });
}

/**
 * The leader's arrangement, with what the other has added, edited and deleted.
 * @type {(leader: Side, other: Side) => Areas}
 */
function mergedAreas(leader, other) {
  let areas = leader.after.areas;
  for (const row of allBlocks(other.after.areas).filter((block) => block.type === 'row')) {
    if (locate(other.before.areas, row.id) || locate(areas, row.id)) continue;
    areas = placedAsIn(areas, other.after.areas, row.id, { ...row, columns: row.columns?.map(() => []) });
  }

  for (const block of editedBlocks(other)) areas = withEdited(areas, block, leader, other);

  // Last to first, so that a row is looked at after what it holds.
  for (const { id } of deletedBlocks(other).toReversed()) {
    const columns = locate(areas, id)?.block.columns;
    const isWanted = columns ? columns.flat().length > 0 : hasEdited(leader, id);
    if (!isWanted) areas = removed(areas, id);
  }

  // Whether an empty area is the page's own or inherited is the say of whoever changed that.
  for (const area of AREAS.filter((name) => !areas[name]?.length)) {
    const isInherited = other.after.areas[area] === null;
    if (isInherited !== (other.before.areas[area] === null)) areas = { ...areas, [area]: isInherited ? null : [] };
  }
  return areas;
}

/**
 * Both editors' work. A block that both have edited is kept twice, and a field that both have edited gets my value.
 * @type {(mine: Side, theirs: Side) => Draft}
 */
export function merged(mine, theirs) {
  const myFields = editedFields(mine).filter((name) => name in theirs.after.fields);
  return {
    fields: { ...theirs.after.fields, ...Object.fromEntries(myFields.map((name) => [name, mine.after.fields[name]])) },
    areas: hasRearranged(mine) ? mergedAreas(mine, theirs) : mergedAreas(theirs, mine),
  };
}

/** @param {string} html */
export const plainText = (html) =>
  (new DOMParser().parseFromString(html.replaceAll('</', ' </'), 'text/html').body.textContent ?? '').trim();

/**
 * Whether one draft could be what the server made of the other, by trimming its fields and sanitising its texts.
 * @type {(first: Draft, second: Draft) => boolean}
 */
export function looksSame(first, second) {
  /** @type {(name: string, value: unknown) => unknown} */
  const roughly = (name, value) =>
    typeof value === 'string' ? (name === 'html' ? plainText(value) : value).replace(/[\s,]/g, '') : value;
  return isSame(JSON.parse(JSON.stringify(first, roughly)), JSON.parse(JSON.stringify(second, roughly)));
}
