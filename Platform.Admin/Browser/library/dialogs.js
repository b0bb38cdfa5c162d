import { element } from '../../../Platform.Pages/Browser/dom.js';
import { hintOn, labelled } from '../controls.js';
import { pickers } from '../pickers.js';
import { formDialog } from '../tree/form-dialog.js';
import { word } from '../words.js';
import { change, readEffects } from './server.js';

// Each dialog makes its change, and gives nothing if it is cancelled.

/** @import { Outcome } from './server.js' */

/**
 * @typedef {object} Subject Some files, or a folder.
 * @property {string[]} ids
 * @property {string} label Its name in quotes, or how many they are.
 * @property {boolean} [leaves] Whether the notice is for the screen that comes next.
 */

const HOLDERS = ['sv:page', 'sv:folder', 'sv:archive', 'sv:article'];

/** @type {(id: string, name: string) => Subject} */
export const named = (id, name) => ({ ids: [id], label: word('Library.Named', name) });

/** @type {(title: string, action: string, present: string, save: (name: string) => Promise<Outcome>) => Promise<Outcome | undefined>} */
function askForName(title, action, present, save) {
  const name = element('input', { value: present, required: true, autocomplete: 'off', onfocus: () => name.select() });
  const content = [labelled(word('Library.FolderName'), name)];
  return formDialog({ title, content, action, submit: () => save(name.value) });
}

/** @param {string} parent */
export const newFolderDialog = (parent) =>
  askForName(word('Library.NewFolder'), word('Library.Create'), '', (name) => change('NewFolder', { parent, name }));

/** @type {(id: string, present: string) => Promise<Outcome | undefined>} */
export const renameDialog = (id, present) =>
  askForName(word('Library.RenameTitle'), word('Common.Save'), present, (name) => change('Rename', { id, name }));

/**
 * Asks once more if the move changes who can open the files.
 * @type {(subject: Subject, current: string) => Promise<Outcome | undefined>}
 */
export async function moveDialog({ ids, label, leaves }, current) {
  const title = word('Library.MoveTitle', label);
  const target = await pickers.pick({
    source: 'pages',
    types: HOLDERS,
    external: false,
    own: true,
    title,
    current,
    foldersFirst: true,
  });
  if (!target) return undefined;

  const values = { id: ids, target: target.id };
  const submit = () => change('Move', { ...values, leaves });
  const content = await readEffects('Moving', values);
  if (content.length === 0) return submit();

  const question = word('Library.MoveQuestion', label, target.name);
  return formDialog({ title: question, content, action: word('Library.MoveAnyway'), danger: true, submit });
}

/** @type {(subject: Subject) => Promise<Outcome | undefined>} */
export function tagDialog({ ids, label }) {
  const tags = element('input', { required: true, autocomplete: 'off' });
  const add = element('input', { type: 'radio', name: 'how', checked: true });
  const remove = element('input', { type: 'radio', name: 'how' });
  const how = element(
    'div',
    { className: 'choices' },
    element('label', { className: 'choice' }, add, word('Library.AddTags')),
    element('label', { className: 'choice' }, remove, word('Library.RemoveTags')),
  );
  return formDialog({
    title: word('Library.TagTitle', label),
    content: [labelled(word('Library.Tags'), tags), hintOn(tags, word('Library.TagsHint')), how],
    action: word('Common.Save'),
    submit: () => change('Tag', { id: ids, tags: tags.value, remove: remove.checked }),
  });
}

/** @type {(subject: Subject) => Promise<Outcome | undefined>} */
export async function deleteDialog({ ids, label, leaves }) {
  return formDialog({
    title: word('Library.DeleteTitle', label),
    content: await readEffects('Deleting', { id: ids }),
    action: word('Common.Delete'),
    danger: true,
    submit: () => change('Trash', { id: ids, leaves }),
  });
}
