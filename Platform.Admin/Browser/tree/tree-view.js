import { element, find } from '../../../Platform.Pages/Browser/dom.js';
import { word } from '../words.js';
import { icon, typeIcon } from './icons.js';
import { description, number, typeName } from './labels.js';
import { followTreeKeys } from './tree-keys.js';

/** @import { Branches, Row } from './branches.js' */
/** @import { Item } from './server.js' */

/**
 * @typedef {object} TreeOptions
 * @property {string} label
 * @property {(row: HTMLElement, item: Item) => void} fill Adds its `.tree-text`, and all after that.
 * @property {(item: Item) => void} activate On a click or Enter.
 * @property {(error: unknown) => void} failed
 * @property {(item: Item) => void} [visited] When a row gets the focus.
 * @property {boolean} [flat] For search results, which do not unfold.
 */

/** Shows branches as an ARIA tree: one list of rows, each of which says its level. */
export class TreeView {
  /** @type {Row[]} */
  rows = [];
  /** @type {Map<string, { look: string, shown: HTMLElement }>} By the row's key. */
  #drawn = new Map();
  #currentKey = '';
  #work = Promise.resolve();
  #options;

  /**
   * @param {Branches} branches
   * @param {TreeOptions} options
   */
  constructor(branches, options) {
    this.branches = branches;
    this.#options = options;
    this.element = element('div', { className: 'tree', role: 'tree', ariaLabel: options.label, hidden: true });
    this.element.addEventListener('click', (event) => this.#clicked(/** @type {Element} */ (event.target)));
    this.element.addEventListener('focusin', (event) => this.#focused(/** @type {Element} */ (event.target)));
    followTreeKeys(this);
  }

  /** The row that Tab leads to. */
  get current() {
    return this.rows.find((row) => row.key === this.#currentKey) ?? this.rows[0];
  }

  /** @param {string} key */
  elementOf = (key) => this.#drawn.get(key)?.shown;

  /** @param {Element} inside */
  rowOf(inside) {
    const shown = inside.closest('[role=treeitem]');
    return this.rows.find((row) => this.elementOf(row.key) === shown);
  }

  /** @param {Item} item */
  canUnfold = (item) => item.children > 0 && !this.#options.flat;

  /**
   * Runs a change of the branches and shows it. Changes take turns, so that each starts from what the last one left.
   * @param {() => unknown} change
   */
  update(change) {
    this.#work = this.#work.then(async () => {
      this.element.ariaBusy = 'true';
      try {
        await change();
      } catch (error) {
        this.#options.failed(error);
      }
      this.draw();
      this.element.ariaBusy = null;
    });
    return this.#work;
  }

  /** @param {Item} item */
  toggle(item) {
    return this.update(() => (this.branches.isOpen(item) ? this.branches.close(item) : this.branches.open(item)));
  }

  /** @param {Row} row */
  activate({ item, parent, direction }) {
    if (item) return this.#options.activate(item);
    this.update(async () => {
      const nearest = await this.branches.extend(parent, direction ?? 1);
      if (nearest) this.#currentKey = nearest.id;
    });
  }

  /** @param {string | undefined} key */
  focus = (key) => this.elementOf(key ?? '')?.focus();

  /**
   * Scrolls to a row and highlights it, without taking the focus.
   * @type {(key: string | undefined, block?: ScrollLogicalPosition) => void}
   */
  mark(key, block = 'center') {
    const shown = this.elementOf(key ?? '');
    if (!key || !shown) return;
    this.#currentKey = key;
    this.#moveTabStop();
    this.element.querySelector('.marked')?.classList.remove('marked');
    shown.classList.add('marked');
    shown.scrollIntoView({ block });
  }

  /** Rows that have not changed keep their elements, and so the focus and any drag. */
  draw() {
    const hadFocus = this.element.contains(document.activeElement);
    const before = this.#drawn;
    this.rows = this.branches.rows();
    this.#drawn = new Map(this.rows.map((row) => [row.key, this.#drawnFor(row, before.get(row.key))]));
    for (const [key, { shown }] of before) {
      if (this.elementOf(key) !== shown) shown.remove();
    }

    let next = this.element.firstElementChild;
    for (const { shown } of this.#drawn.values()) {
      if (shown === next) next = shown.nextElementSibling;
      else this.element.insertBefore(shown, next);
    }

    this.element.hidden = this.rows.length === 0;
    this.#moveTabStop();
    if (hadFocus && !this.element.contains(document.activeElement)) this.focus(this.current?.key);
  }

  /** @type {(row: Row, earlier?: { look: string, shown: HTMLElement }) => { look: string, shown: HTMLElement }} */
  #drawnFor(row, earlier) {
    const look = JSON.stringify(row.item ?? row.unloaded);
    const shown = earlier?.look === look ? earlier.shown : this.#create(row);
    shown.ariaLevel = String(row.level);
    shown.style.setProperty('--depth', String(row.level - 1));
    if (row.item) {
      shown.ariaPosInSet = String(row.position);
      shown.ariaSetSize = String(row.siblings);
      shown.ariaExpanded = this.canUnfold(row.item) ? String(this.branches.isOpen(row.item)) : null;
    }
    return { look, shown };
  }

  /** @param {Row} row */
  #create({ item, direction, unloaded = 0 }) {
    const shown = element('div', { className: 'tree-row', role: 'treeitem', tabIndex: -1 });
    if (!item) {
      shown.classList.add('tree-more');
      shown.append(word(direction === 1 ? 'Picker.ShowLater' : 'Picker.ShowEarlier', number(unloaded)));
      return shown;
    }

    shown.ariaDescription = description(item);
    shown.dataset.type = item.type;
    if (!this.#options.flat) shown.append(this.#foldButton(item));
    shown.append(element('span', { className: 'tree-icon', title: typeName(item.type) }, typeIcon(item.type)));
    this.#options.fill(shown, item);

    // Named by its text alone, or its buttons would be read out with it.
    const text = find(shown, '.tree-text', HTMLElement);
    text.id = `tree-text-${Math.random().toString(36).slice(2)}`;
    shown.setAttribute('aria-labelledby', text.id);
    return shown;
  }

  /** @param {Item} item */
  #foldButton(item) {
    if (!this.canUnfold(item)) return element('span', { className: 'tree-fold' });
    const ariaLabel = word('Picker.Fold', item.name);
    const onclick = () => {
      this.focus(item.id);
      this.toggle(item);
    };
    return element(
      'button',
      { type: 'button', className: 'tree-fold', tabIndex: -1, ariaLabel, onclick },
      icon('unfold'),
    );
  }

  /** @param {Element} target */
  #clicked(target) {
    const row = this.rowOf(target);
    if (row && !target.closest('a, button')) this.activate(row);
  }

  /** @param {Element} target */
  #focused(target) {
    const row = this.rowOf(target);
    if (!row) return;
    this.#currentKey = row.key;
    this.#moveTabStop();
    if (row.item) this.#options.visited?.(row.item);
  }

  // Tab visits the current row and its menu buttons, and no other row's.
  #moveTabStop() {
    for (const stop of this.element.querySelectorAll('[tabindex="0"]')) stop.setAttribute('tabindex', '-1');
    const shown = this.elementOf(this.current?.key);
    const stops = shown ? [shown, ...shown.querySelectorAll('[aria-haspopup]')] : [];
    for (const stop of stops) stop.setAttribute('tabindex', '0');
  }
}
