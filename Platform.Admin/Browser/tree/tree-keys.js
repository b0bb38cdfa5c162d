/** @import { Row } from './branches.js' */
/** @import { TreeView } from './tree-view.js' */

const TYPING_PAUSE_MS = 700;

/** @type {Record<string, (view: TreeView, row: Row, index: number) => unknown>} */
const KEYS = {
  ArrowDown: (view, _, index) => view.focus(view.rows[index + 1]?.key),
  ArrowUp: (view, _, index) => view.focus(view.rows[index - 1]?.key),
  Home: (view) => view.focus(view.rows[0].key),
  End: (view) => view.focus(view.rows.at(-1)?.key),
  Enter: (view, row) => view.activate(row),
  ' ': (view, row) => view.activate(row),

  ArrowRight(view, { item }, index) {
    if (!item || !view.canUnfold(item)) return;
    if (view.branches.isOpen(item)) view.focus(view.rows[index + 1]?.key);
    else view.toggle(item);
  },

  ArrowLeft(view, { item, parent }) {
    if (item && view.branches.isOpen(item)) view.toggle(item);
    else view.focus(parent);
  },
};

/**
 * The keys of the ARIA tree pattern. Typing goes to the next name that starts so.
 * @param {TreeView} view
 */
export function followTreeKeys(view) {
  let typed = '';
  let typedAt = 0;

  /** @type {(letter: string, index: number) => void} */
  function type(letter, index) {
    typed += letter.toLowerCase();
    const from = typed.length === 1 ? index + 1 : index;
    const candidates = [...view.rows.slice(from), ...view.rows.slice(0, from)];
    view.focus(candidates.find((row) => row.item?.name.toLowerCase().startsWith(typed))?.key);
  }

  view.element.addEventListener('keydown', (event) => {
    const target = /** @type {Element} */ (event.target);
    const row = view.rowOf(target);
    const pressesControl = target.matches('a, button') && ['Enter', ' '].includes(event.key);
    if (!row || pressesControl || event.altKey || event.ctrlKey || event.metaKey) return;

    const isLetter = event.key.length === 1;
    if (!isLetter || event.timeStamp - typedAt > TYPING_PAUSE_MS) typed = '';
    typedAt = event.timeStamp;

    // A space in the middle of a name is a letter too.
    const command = typed ? undefined : KEYS[event.key];
    if (!command && !isLetter) return;
    event.preventDefault();
    if (command) command(view, row, view.rows.indexOf(row));
    else type(event.key, view.rows.indexOf(row));
  });
}
