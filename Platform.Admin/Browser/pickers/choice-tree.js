import { element } from '../../../Platform.Pages/Browser/dom.js';
import { Branches } from '../tree/branches.js';
import { facts } from '../tree/labels.js';
import { rememberedIds } from '../tree/memory.js';
import { OWN_TREE, READABLE_TREE } from '../tree/server.js';
import { TreeView } from '../tree/tree-view.js';
import { word } from '../words.js';

/** @import { Item } from '../tree/server.js' */

/** @type {(item: Item, request: import('../picker-field.js').PickRequest) => boolean} */
function isOffered({ type }, { source, types }) {
  if (source === 'links' && ['sv:folder', 'sv:link'].includes(type)) return false;
  return types.length === 0 || types.includes(type) || (type === 'sv:sitePage' && types.includes('sv:page'));
}

/**
 * The folding tree, open down to what is chosen now. What cannot be chosen only unfolds.
 * @param {import('../picker-field.js').PickRequest} request
 * @param {import('./choice-list.js').Listener} listener
 */
export async function choiceTree(request, listener) {
  const branches = new Branches(request.own ? OWN_TREE : READABLE_TREE, rememberedIds('sessionStorage', 'picker.open'));
  const view = new TreeView(branches, {
    label: word('Picker.Pages'),
    failed: listener.failed,

    activate(item) {
      if (isOffered(item, request)) listener.picked(item);
      else if (view.canUnfold(item)) view.toggle(item);
    },

    fill(row, item) {
      const offered = isOffered(item, request);
      const name = element(offered ? 'strong' : 'span', { className: 'tree-name' }, item.name);
      row.append(element('span', { className: 'tree-text' }, name, ...facts(item)));
      if (offered) return;
      row.classList.add('not-offered');
      row.ariaDescription += `, ${word('Picker.NotOffered')}`;
    },
  });

  await branches.start();
  if (request.current) await branches.reveal(request.current);
  view.draw();
  return view;
}
