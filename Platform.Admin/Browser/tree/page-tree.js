import { find } from '../../../Platform.Pages/Browser/dom.js';
import { word } from '../words.js';
import { Branches } from './branches.js';
import { copyDialog, move, moveDialog, trashDialog } from './dialogs.js';
import { followDrags, makeDraggable } from './dragging.js';
import { rememberedIds } from './memory.js';
import { Notice } from './notice.js';
import { editorUrl, fillPageRow } from './page-row.js';
import { change, OWN_TREE, readSection } from './server.js';
import { placeAfter } from './steps.js';
import { TreeSearch } from './tree-search.js';
import { TreeView } from './tree-view.js';

/** @import { Item, Outcome } from './server.js' */

/** The screen at /admin/pages. */
export class PageTree {
  #branches = new Branches(OWN_TREE, rememberedIds('localStorage', 'tree.open'));
  #lastVisited = rememberedIds('sessionStorage', 'tree.visited');
  #notice;
  #view;
  #search;

  /** @param {HTMLElement} root */
  constructor(root) {
    this.#notice = new Notice(root);
    const shared = {
      activate: (/** @type {Item} */ item) => location.assign(editorUrl(item)),
      failed: this.#notice.fail,
    };
    this.#view = new TreeView(this.#branches, {
      ...shared,
      label: word('Tree.Title'),
      visited: (item) => this.#lastVisited.write([item.id]),
      fill: (row, item) => {
        fillPageRow(this, row, item, false);
        makeDraggable(row, item);
      },
    });
    this.#search = new TreeSearch(root, this.#view, {
      ...shared,
      label: word('Tree.Results'),
      fill: (row, item) => fillPageRow(this, row, item, true),
    });

    followDrags(this.#view, (item, place) => this.#change(() => move(item, place)));
    find(root, '[data-fold]', HTMLElement).addEventListener('click', () => {
      this.#search.clear();
      this.#view.update(() => this.#branches.closeAll());
    });
  }

  async start() {
    // 0.1.0 showed a branch as ?root=.
    const query = new URLSearchParams(location.search);
    const asked = query.get('reveal') ?? query.get('root');
    this.#search.run();
    await this.#view.update(() => this.#branches.start());
    if (asked) return this.reveal(asked);

    const [visited] = this.#lastVisited.read();
    if (visited) this.#view.mark(visited, 'nearest');
  }

  /** @param {string} id */
  reveal(id) {
    this.#search.clear();
    return this.#view.update(() => this.#show(id, 'center'));
  }

  /** @type {(id: string, step: import('./steps.js').Step) => Promise<void>} */
  step(id, step) {
    return this.#change(async () => {
      // Looked up in its turn, since an earlier step may still have been moving it.
      const item = this.#branches.find(id);
      return item && move(item, await placeAfter(this.#branches, item, step));
    });
  }

  /** @param {Item} item */
  chooseMove = (item) => this.#change(async () => moveDialog(await readSection(item.id)));

  /** @param {Item} item */
  copy = (item) => this.#change(async () => copyDialog(await readSection(item.id)));

  /** @param {Item} item */
  trash(item) {
    return this.#view.update(async () => {
      const outcome = await trashDialog(await readSection(item.id));
      if (!outcome) return;

      this.#notice.tell(outcome.notice, () => this.#change(() => change('Restore', { id: item.id })));
      const rows = this.#view.rows;
      const above = rows[rows.findIndex((row) => row.key === item.id) - 1];
      this.#view.focus(above?.key);
      await Promise.all([this.#branches.refresh(), this.#search.refresh()]);
    });
  }

  /**
   * Makes a change, and then shows the page that it was about.
   * @param {() => Promise<Outcome | undefined>} make
   */
  #change(make) {
    return this.#view.update(async () => {
      const outcome = await make();
      if (!outcome) return;

      const { id, notice, from } = outcome;
      const moveBack = () => this.#change(() => change('Move', { id, ...from, confirmed: true }));
      this.#notice.tell(notice, from ? moveBack : undefined);
      this.#search.clear();
      await this.#branches.refresh();
      await this.#show(id, 'nearest');
    });
  }

  /** @type {(id: string, block: ScrollLogicalPosition) => Promise<void>} */
  async #show(id, block) {
    const shown = await this.#branches.reveal(id);
    if (!shown) throw new Error(word('Tree.Gone'));
    this.#view.draw();
    this.#view.mark(shown, block);
    this.#view.focus(shown);
  }
}
