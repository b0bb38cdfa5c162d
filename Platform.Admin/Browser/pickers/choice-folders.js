import { element } from '../../../Platform.Pages/Browser/dom.js';
import { button } from '../controls.js';
import { typeIcon } from '../tree/icons.js';
import { number } from '../tree/labels.js';
import { read } from '../tree/server.js';
import { word } from '../words.js';

/** @typedef {{ id: string, name: string, type: string, files: number }} Folder As FileFolder in C#. */
/** @typedef {(folderId: string | undefined) => void} Open */

const FOLDERS_AT_FIRST = 9;

/** @type {(folder: Folder, open: Open) => HTMLElement} */
function chip({ id, name, type, files }, open) {
  const count = element('span', { className: 'quiet' }, number(files));
  const content = [typeIcon(type), element('span', {}, name), ' ', count];
  return element('li', {}, element('button', { type: 'button', title: name, onclick: () => open(id) }, ...content));
}

/** @type {(folders: Folder[], open: Open) => HTMLElement} */
function chips(folders, open) {
  const first = folders.slice(0, FOLDERS_AT_FIRST).map((folder) => chip(folder, open));
  const list = element('ul', { className: 'folder-chips' }, ...first);
  if (folders.length <= FOLDERS_AT_FIRST) return list;

  function showRest() {
    const rest = folders.slice(FOLDERS_AT_FIRST).map((folder) => chip(folder, open));
    more.replaceWith(...rest);
    rest[0].querySelector('button')?.focus();
  }

  const more = element('li', {}, button(word('Picker.ShowLater', number(folders.length - first.length)), showRest));
  list.append(more);
  return list;
}

/** @type {(top: string, trail: { id: string, name: string }[], open: Open) => HTMLElement} */
function crumbs(top, trail, open) {
  const steps = [{ id: undefined, name: top }, ...trail];
  const above = steps.slice(0, -1).flatMap(({ id, name }) => [button(name, () => open(id), 'link'), ' / ']);
  return element(
    'p',
    { className: 'chooser-crumbs', tabIndex: -1 },
    ...above,
    element('b', {}, steps[trail.length].name),
  );
}

/**
 * Where a picker is among the files, and the folders and pages there that hold more.
 * @param {import('./choice-list.js').Query} query
 * @param {Open} open
 */
export async function choiceFolders({ source, type, q, folder }, open) {
  const { trail, folders } = await read('/admin/choices', { handler: 'Folders', source, type, folder });
  const top = word(source === 'images' ? 'Picker.AllImages' : 'Picker.AllFiles');
  const below = folders.length > 0 && !q ? [chips(folders, open)] : [];
  return element('nav', { ariaLabel: word('Picker.Folders') }, crumbs(top, trail, open), ...below);
}
