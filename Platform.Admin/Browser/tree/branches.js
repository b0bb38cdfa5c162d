/** @import { Branch, Item, Stretch, TreeSource } from './server.js' */

/**
 * @typedef {object} Row A page, or the control that loads those beyond one end of a branch.
 * @property {string} key
 * @property {string} parent
 * @property {number} level From 1.
 * @property {Item} [item]
 * @property {number} [position] From 1, among all its siblings.
 * @property {number} [siblings]
 * @property {-1 | 1} [direction]
 * @property {number} [unloaded]
 */

/** Stands for the parent of the topmost rows. */
export const TOP = '';

const STRETCH = 50;
const MAX_REMEMBERED = 200;

/** The part of the tree that has been loaded, and what is open of it. */
export class Branches {
  /** @type {Map<string, Branch>} By parent. */
  #loaded = new Map();
  #open;
  #source;
  #memory;

  /**
   * @param {TreeSource} source
   * @param {ReturnType<typeof import('./memory.js').rememberedIds>} [memory] For what is open.
   */
  constructor(source, memory) {
    this.#source = source;
    this.#memory = memory;
    this.#open = new Set(memory?.read());
  }

  get top() {
    return this.#loaded.get(TOP);
  }

  /** @param {Item} item */
  isOpen = (item) => item.children > 0 && this.#open.has(item.id);

  /** @param {string | null} id */
  find = (id) => [...this.#loaded.values()].flatMap((branch) => branch.items).find((item) => item.id === id);

  /** Loads the top, and what was open below it. */
  async start() {
    await this.#load(TOP);
    if (this.#memory) this.#open.add(this.top?.items[0].id ?? TOP);
    await this.#loadOpen(TOP);
  }

  /** @param {Item} item */
  async open(item) {
    await this.#load(item.id);
    this.#remember(item.id);
    await this.#loadOpen(item.id);
  }

  /** @param {Item} item */
  close(item) {
    this.#open.delete(item.id);
    this.#memory?.write([...this.#open]);
  }

  closeAll() {
    this.#open.clear();
    this.#remember(this.top?.items[0].id ?? TOP);
  }

  /**
   * Loads the stretch beyond one end of a branch.
   * @param {string} parent
   * @param {-1 | 1} direction
   * @returns {Promise<Item | undefined>} The nearest that is new.
   */
  async extend(parent, direction) {
    const branch = /** @type {Branch} */ (this.#loaded.get(parent));
    const skip = direction > 0 ? branch.skip + branch.items.length : Math.max(0, branch.skip - STRETCH);
    const more = await this.#source.readBranch(parent, { skip, count: STRETCH });

    // The stretches overlap at the start, and wherever someone has added a page meanwhile.
    const known = new Set(branch.items.map((item) => item.id));
    const added = more.items.filter((item) => !known.has(item.id));
    const items = direction > 0 ? [...branch.items, ...added] : [...added, ...branch.items];
    this.#loaded.set(parent, { items, skip: Math.min(branch.skip, skip), total: more.total });
    if (added.length === 0) await this.refresh();
    await this.#loadOpen(parent);
    return added.at(direction > 0 ? 0 : -1);
  }

  /**
   * The sibling before or after, loaded if need be.
   * @type {(item: Item, direction: -1 | 1) => Promise<Item | undefined>}
   */
  async neighbour(item, direction) {
    const parent = item.parent ?? TOP;
    const branch = this.#loaded.get(parent);
    if (!branch) return undefined;

    const index = branch.items.findIndex((each) => each.id === item.id) + direction;
    const exists = branch.skip + index >= 0 && branch.skip + index < branch.total;
    return exists ? (branch.items[index] ?? this.extend(parent, direction)) : undefined;
  }

  /** Reads again what is shown, and forgets the rest. */
  async refresh() {
    const shown = [...new Set([TOP, ...this.rows().map((row) => row.parent)])];
    const branches = await Promise.all(shown.map((parent) => this.#source.readBranch(parent, this.#stretchOf(parent))));
    this.#loaded = new Map(shown.map((parent, index) => [parent, branches[index]]));
    await this.#loadOpen(TOP);
  }

  /**
   * Opens the way down to a page.
   * @param {string} id
   * @returns {Promise<string | undefined>} The page, or the one that a file belongs to. Nothing if it is gone.
   */
  async reveal(id) {
    const path = await this.#source.readPath(id);
    const above = path.slice(0, -1);
    await Promise.all(above.map((parent, index) => this.#loadWith(parent, path[index + 1])));
    this.#remember(...above);
    await this.#loadOpen(TOP);
    return path.at(-1);
  }

  /**
   * What is shown, from the top down.
   * @returns {Row[]}
   */
  rows(parent = TOP, level = 1) {
    const branch = this.#loaded.get(parent);
    if (!branch) return [];

    const { items, skip, total } = branch;
    /** @type {(direction: -1 | 1, unloaded: number) => Row[]} */
    const more = (direction, unloaded) =>
      unloaded > 0 ? [{ key: `${parent} ${direction}`, parent, level, direction, unloaded }] : [];
    const pages = items.flatMap((item, index) => [
      { key: item.id, parent, level, item, position: skip + index + 1, siblings: total },
      ...(this.isOpen(item) ? this.rows(item.id, level + 1) : []),
    ]);
    return [...more(-1, skip), ...pages, ...more(1, total - skip - items.length)];
  }

  /** @param {string[]} ids */
  #remember(...ids) {
    for (const id of ids) this.#open.add(id);
    this.#memory?.write([...this.#open].slice(-MAX_REMEMBERED));
  }

  /** @param {string} parent */
  #stretchOf(parent) {
    const branch = this.#loaded.get(parent);
    return { skip: branch?.skip, count: Math.max(STRETCH, branch?.items.length ?? 0) };
  }

  /** @type {(parent: string, stretch?: Stretch) => Promise<void>} */
  async #load(parent, stretch = {}) {
    this.#loaded.set(parent, await this.#source.readBranch(parent, { count: STRETCH, ...stretch }));
  }

  /** @type {(parent: string, child: string) => Promise<void>} */
  async #loadWith(parent, child) {
    const isLoaded = this.#loaded.get(parent)?.items.some((item) => item.id === child);
    if (!isLoaded) await this.#load(parent, { around: child });
  }

  /** @type {(parent: string) => Promise<void>} */
  async #loadOpen(parent) {
    if (!this.#loaded.has(parent)) await this.#load(parent);
    const open = this.#loaded.get(parent)?.items.filter(this.isOpen) ?? [];
    await Promise.all(open.map((item) => this.#loadOpen(item.id)));
  }
}
