import { find } from '../../../Platform.Pages/Browser/dom.js';
import { word } from '../words.js';
import { Branches } from './branches.js';
import { number } from './labels.js';
import { OWN_TREE, readMatches, urlOf } from './server.js';
import { TreeView } from './tree-view.js';
import { onTypingPause } from './typing.js';

/** Shows what the search box finds, in the tree's place. */
export class TreeSearch {
  #input;
  #found;
  #rows;
  #tree;
  #shown;
  #options;
  #text = '';

  /**
   * @param {HTMLElement} root
   * @param {TreeView} tree
   * @param {import('./tree-view.js').TreeOptions} options For the results.
   */
  constructor(root, tree, options) {
    this.#input = find(root, '[name=q]', HTMLInputElement);
    this.#found = find(root, '[data-found]', HTMLElement);
    this.#rows = find(root, '[data-rows]', HTMLElement);
    this.#tree = this.#shown = tree;
    this.#options = options;
    this.#rows.append(tree.element);

    onTypingPause(this.#input, () => this.run());
    find(root, 'form', HTMLFormElement).addEventListener('submit', (event) => event.preventDefault());
    this.#input.addEventListener('keydown', (event) => {
      if (event.key !== 'ArrowDown') return;
      event.preventDefault();
      this.#shown.focus(this.#shown.current?.key);
    });
  }

  async run() {
    const text = this.#input.value.trim();
    if (text === this.#text) return;
    this.#text = text;

    // So that Back, from a page that was found, returns to the results.
    history.replaceState(null, '', text ? urlOf(location.pathname, { q: text }) : location.pathname);
    if (!text) return this.#show(this.#tree);

    const matches = new Branches({ ...OWN_TREE, readBranch: (_, stretch) => readMatches(text, stretch) });
    const results = new TreeView(matches, { ...this.#options, flat: true });
    await results.update(() => matches.start());
    if (text === this.#text) this.#show(results);
  }

  clear() {
    this.#input.value = '';
    this.run();
  }

  async refresh() {
    const results = this.#shown;
    if (results === this.#tree) return;
    await results.update(() => results.branches.refresh());
    this.#count();
  }

  /** @param {TreeView} view */
  #show(view) {
    this.#shown = view;
    this.#rows.replaceChildren(view.element);
    this.#count();
  }

  #count() {
    const total = this.#shown === this.#tree ? undefined : this.#shown.branches.top?.total;
    const key = total === 0 ? 'Tree.FoundNothing' : 'Tree.Found';
    this.#found.textContent = total === undefined ? '' : word(key, this.#text, number(total));
  }
}
