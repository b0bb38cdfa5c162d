import { TextSelection } from '@tiptap/pm/state';
import { element } from '../../../Platform.Pages/Browser/dom.js';
import { button, labelled } from '../controls.js';
import { pickers } from '../pickers.js';
import { word } from '../words.js';
import { openDialog } from './dialog.js';
import { selectedImage } from './extensions.js';

/** @typedef {import('@tiptap/core').Editor} Editor */

const pickImage = () => pickers.pick({ source: 'images', types: [], external: false });

/**
 * Selected words stay, and the caret ends up after the image.
 * @param {Editor} editor
 */
async function insertImage(editor) {
  const choice = await pickImage();
  if (editor.isDestroyed) return;

  if (choice) {
    const { tr: change, schema, selection } = editor.state;
    change.insert(selection.to, schema.nodes.image.create({ src: choice.url, alt: choice.alt ?? '' }));
    change.setSelection(TextSelection.near(change.doc.resolve(change.mapping.map(selection.to)), -1));
    editor.view.dispatch(change.scrollIntoView());
  }

  editor.view.focus();
}

/**
 * @param {Editor} editor
 * @param {import('@tiptap/pm/model').Node} image
 */
function editImage(editor, image) {
  const preview = element('img', { src: image.attrs.src ?? '', alt: '' });
  const alt = element('input', { value: image.attrs.alt ?? '' });
  let replacement = {};

  async function replace() {
    const choice = await pickImage();
    if (!choice) return;
    replacement = { src: choice.url, width: null, height: null, upload: null };
    preview.src = choice.url ?? '';
    alt.value = choice.alt ?? '';
  }

  function apply() {
    const after = editor.state.selection.to;
    editor.commands.updateAttributes('image', { ...replacement, alt: alt.value.trim() });
    return editor.commands.setTextSelection(after);
  }

  openDialog(editor, {
    title: word('Text.EditImage'),
    fields: [
      preview,
      labelled(word('Text.Alt'), alt),
      element('p', { className: 'hint' }, word('Text.AltHint')),
      button(word('Text.ReplaceImage'), replace),
    ],
    apply,
    removal: { label: word('Text.RemoveImage'), run: () => editor.commands.deleteSelection() },
  });
}

/** @param {Editor} editor */
export function insertOrEditImage(editor) {
  const image = selectedImage(editor.state);
  if (image) editImage(editor, image);
  else insertImage(editor);
}
