import { element } from '../../../Platform.Pages/Browser/dom.js';
import { word } from '../words.js';
import { icon, typeIcon } from './icons.js';
import { facts, typeName } from './labels.js';
import { openMenu } from './menu.js';
import { urlOf } from './server.js';
import { STEP_KEYS } from './steps.js';

/** @import { Command } from './menu.js' */
/** @import { PageTree } from './page-tree.js' */
/** @import { Item } from './server.js' */

/** @param {Item} item */
export const editorUrl = (item) => `/admin/pages/${item.id}`;

/** @type {(parent: Item) => Command[]} */
function additions(parent) {
  const types = parent.type === 'sv:archive' ? ['article', 'page'] : ['page', 'article'];
  const draftless = parent.mayPublish ? ['folder', 'archive'] : [];
  return [...types, ...draftless, 'link'].map((type) => ({
    label: typeName(`sv:${type}`),
    icon: typeIcon(`sv:${type}`),
    href: urlOf('/admin/pages/new', { parent: parent.id, type }),
  }));
}

/** @type {(tree: PageTree, item: Item, isFound: boolean) => Command[][]} */
function commands(tree, item, isFound) {
  const organise = word(item.mayPublish ? 'Tree.Organise' : 'Picker.PlaceAndEditors');
  const opening = [
    { label: word('Tree.Edit'), icon: icon('edit'), href: editorUrl(item) },
    { label: organise, icon: icon('sliders'), href: `${editorUrl(item)}/organise` },
  ];
  const copy = { label: word('Tree.CopyTo'), icon: icon('copy'), run: () => tree.copy(item) };
  const reveal = { label: word('Tree.ShowInTree'), icon: icon('tree'), run: () => tree.reveal(item.id) };
  const finding = isFound ? [reveal] : [];

  // The copy of a folder or an archive is online at once.
  const copying = item.mayPublish || !['sv:folder', 'sv:archive'].includes(item.type) ? [copy] : [];
  if (!item.mayRemove) return [finding, opening, copying];

  const steps = [
    { label: word('Tree.MoveUp'), icon: icon('up'), run: () => tree.step(item.id, 'up') },
    { label: word('Tree.MoveDown'), icon: icon('down'), run: () => tree.step(item.id, 'down') },
  ];
  const move = { label: word('Tree.MoveTo'), icon: icon('move'), run: () => tree.chooseMove(item) };
  const trash = { label: word('Tree.Trash'), icon: icon('trash'), run: () => tree.trash(item), danger: true };
  return [finding, opening, [copy, move, ...(isFound || item.date ? [] : steps)], [trash]];
}

/** @type {(label: string, picture: Element, groups: () => Command[][]) => HTMLButtonElement} */
function menuButton(label, picture, groups) {
  const button = element('button', { type: 'button', tabIndex: -1, title: label, ariaLabel: label }, picture);
  button.ariaHasPopup = 'menu';
  button.addEventListener('click', () => openMenu(button, groups()));
  return button;
}

/**
 * Drawn by CSS, so that it is no part of the row's name. In the tree, the rows above give all but its last part.
 * @type {(item: Item, isWhole: boolean) => HTMLElement}
 */
function address({ detail }, isWhole) {
  const shown = element('span', { className: 'tree-address wide-only', title: detail });
  shown.dataset.address = isWhole ? detail : detail.slice(detail.lastIndexOf('/'));
  return shown;
}

/**
 * Gives a row of the page tree its name, its menus and their keys.
 * @param {PageTree} tree
 * @param {HTMLElement} row
 * @param {Item} item
 * @param {boolean} isFound Whether it is a search result.
 */
export function fillPageRow(tree, row, item, isFound) {
  const name = element(
    'a',
    { className: 'tree-name', href: editorUrl(item), tabIndex: -1, draggable: false },
    item.name,
  );
  const text = element('span', { className: 'tree-text' }, name, ...facts(item));
  if (isFound) text.append(' ', element('span', { className: 'tree-place' }, item.place ?? ''));
  const add = menuButton(word('Tree.AddBelow', item.name), icon('plus'), () => [additions(item)]);
  const more = menuButton(word('Tree.Actions', item.name), icon('more'), () => commands(tree, item, isFound));
  const buttons = item.type === 'sv:link' ? [more] : [add, more];
  row.append(text, address(item, isFound || !item.parent), element('span', { className: 'tree-actions' }, ...buttons));

  /** @param {KeyboardEvent} event */
  function commandOf({ key, altKey, shiftKey }) {
    if (key === 'ContextMenu' || (key === 'F10' && shiftKey)) return () => more.click();
    if (!item.mayRemove) return undefined;
    if (key === 'Delete') return () => tree.trash(item);
    const step = altKey && shiftKey && !isFound ? STEP_KEYS[key] : undefined;
    return step && (() => tree.step(item.id, step));
  }

  row.addEventListener('keydown', (event) => {
    const command = commandOf(event);
    if (!command) return;
    event.preventDefault();
    command();
  });
}
