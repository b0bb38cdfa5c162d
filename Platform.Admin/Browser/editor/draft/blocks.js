// A page's areas, and changes to them. Nothing is changed in place, so a draft can be kept for undoing.

/**
 * @typedef {object} Block As the API has it.
 * @property {string} id
 * @property {'text' | 'image' | 'app' | 'row'} type
 * @property {string} [html]
 * @property {string} [name]
 * @property {string} [image]
 * @property {string} [alt]
 * @property {string} [caption]
 * @property {string} [link]
 * @property {string} [ratio]
 * @property {string} [addon]
 * @property {Record<string, unknown>} [settings]
 * @property {Block[][]} [columns]
 * @property {number[]} [widths]
 */

/**
 * @typedef {Record<string, Block[] | null>} Areas Null for one that is inherited.
 * @typedef {{ fields: Record<string, string>, areas: Areas }} Draft
 * @typedef {{ key: string, area: string, blocks: Block[], row?: Block, column: number }} List
 *   An area's or a column's blocks. Its key is the area's name, or the row's id and the column's index.
 * @typedef {{ list: string, index: number }} Place
 */

export const AREAS = ['header', 'main', 'aside', 'footer'];
export const FULL_WIDTH = 12;

export function newId() {
  const bytes = [...crypto.getRandomValues(new Uint8Array(10))];
  return `12.${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}

/** @type {(row: Block, column: number) => string} */
export const columnKey = (row, column) => `${row.id}/${column}`;

/** @type {(row: Block) => number[]} */
export const widthsOf = ({ widths, columns = [] }) => widths ?? columns.map(() => FULL_WIDTH / columns.length);

/** @type {(row: Block, area: string) => List[]} */
const columnsOf = (row, area) =>
  (row.columns ?? []).map((blocks, column) => ({ key: columnKey(row, column), area, blocks, row, column }));

/**
 * Each area, followed by the columns in it. An inherited area is an empty list.
 * @type {(areas: Areas) => List[]}
 */
export const listsOf = (areas) =>
  AREAS.flatMap((area) => {
    const blocks = areas[area] ?? [];
    return [{ key: area, area, blocks, column: 0 }, ...blocks.flatMap((block) => columnsOf(block, area))];
  });

/** @type {(areas: Areas, key: string) => List | undefined} */
export const findList = (areas, key) => listsOf(areas).find((list) => list.key === key);

/** @type {(areas: Areas) => Block[]} */
export const allBlocks = (areas) => listsOf(areas).flatMap((list) => list.blocks);

/** @type {(areas: Areas, id: string | null) => { list: List, index: number, block: Block } | undefined} */
export function locate(areas, id) {
  for (const list of listsOf(areas)) {
    const index = list.blocks.findIndex((block) => block.id === id);
    if (index >= 0) return { list, index, block: list.blocks[index] };
  }
  return undefined;
}

/** @type {(areas: Areas, list: List, blocks: Block[]) => Areas} */
function withBlocks(areas, list, blocks) {
  if (!list.row) return { ...areas, [list.area]: blocks };
  return replaced(areas, { ...list.row, columns: list.row.columns?.with(list.column, blocks) });
}

/** @type {(areas: Areas, block: Block) => Areas} */
export function replaced(areas, block) {
  const found = locate(areas, block.id);
  return found ? withBlocks(areas, found.list, found.list.blocks.with(found.index, block)) : areas;
}

/** @type {(areas: Areas, id: string) => Areas} */
export function removed(areas, id) {
  const found = locate(areas, id);
  return found ? withBlocks(areas, found.list, found.list.blocks.toSpliced(found.index, 1)) : areas;
}

/**
 * If the list is gone, as it can be while a dialog is open, the block comes last in main.
 * @type {(areas: Areas, place: Place, block: Block) => Areas}
 */
export function inserted(areas, place, block) {
  const list = findList(areas, place.list);
  if (!list) return { ...areas, main: [...(areas.main ?? []), block] };
  return withBlocks(areas, list, list.blocks.toSpliced(place.index, 0, block));
}

/** @type {(block: Block) => Block} */
export function copyOf(block) {
  const copy = { ...block, id: newId() };
  if (block.columns) copy.columns = block.columns.map((column) => column.map(copyOf));
  return copy;
}

/**
 * The blocks of columns that go away join the last one that stays.
 * @type {(row: Block, count: number) => Block}
 */
export function withColumnCount(row, count) {
  const present = row.columns ?? [];
  const columns = Array.from({ length: count - 1 }, (_, index) => present[index] ?? []);
  return { ...row, columns: [...columns, present.slice(count - 1).flat()], widths: undefined };
}

/** @type {(blocks: Block[], list: string, entersRows: boolean) => Place[]} */
function placesIn(blocks, list, entersRows) {
  /** @param {Block} row */
  const inside = (row) => (row.columns ?? []).flatMap((column, n) => placesIn(column, columnKey(row, n), false));
  const places = blocks.flatMap((block, index) => [{ list, index }, ...(entersRows ? inside(block) : [])]);
  return [...places, { list, index: blocks.length }];
}

/**
 * The next place in reading order within the block's area, into and out of columns. It counts without the block.
 * @type {(areas: Areas, id: string, direction: number) => Place | undefined}
 */
export function stepFrom(areas, id, direction) {
  const found = locate(areas, id);
  if (!found) return undefined;

  const { area, key } = found.list;
  const places = placesIn(removed(areas, id)[area] ?? [], area, found.block.type !== 'row');
  const present = places.findIndex((place) => place.list === key && place.index === found.index);
  return places[present + direction];
}

/**
 * Whether two JSON values are the same, whatever the order of their members.
 * @type {(first: any, second: any) => boolean}
 */
export function isSame(first, second) {
  if (first === second) return true;
  if (!first || !second || typeof first !== 'object' || typeof second !== 'object') return false;
  if (Array.isArray(first) !== Array.isArray(second)) return false;
  const keys = new Set([...Object.keys(first), ...Object.keys(second)]);
  return [...keys].every((key) => isSame(first[key], second[key]));
}
