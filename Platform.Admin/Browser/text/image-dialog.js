import { TextSelection } from '@tiptap/pm/state';
import { element } from '../../../Platform.Pages/Browser/dom.js';
import { button, hintOn, labelled } from '../controls.js';
import { ownScreenLink, ownTextOf } from '../images/own-text.js';
import { imageIdOf, previewOf } from '../images/previews.js';
import { pickers } from '../pickers.js';
import { word } from '../words.js';
import { openDialog } from './dialog.js';
import { DECORATIVE, selectedImage } from './inline-image.js';

/** @typedef {import('@tiptap/core').Editor} Editor */

const pickImage = () => pickers.pick({ source: 'images', types: [], external: false });

/**
 * Selected words stay, and the caret ends up after the image. Its empty alt stands for the image's own text.
 * @param {Editor} editor
 */
async function insertImage(editor) {
  const choice = await pickImage();
  if (editor.isDestroyed) return;

  if (choice) {
    const { tr: change, schema, selection } = editor.state;
    change.insert(selection.to, schema.nodes.image.create({ src: choice.url, alt: '' }));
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
  const preview = element('img', { alt: '' });
  const alt = element('input', { value: image.attrs.alt ?? '' });
  const decorative = element('input', { type: 'checkbox', checked: image.attrs.role === DECORATIVE });
  const hint = hintOn(alt, word('Text.AltHint'));
  const ownLink = element('span', {});
  let replacement = {};

  /** @param {string} src */
  async function show(src) {
    if (src) preview.src = previewOf(src);
    const id = imageIdOf(src);
    const [own] = id ? await pickers.describe([id]).catch(() => []) : [];
    alt.placeholder = ownTextOf(own);
    ownLink.replaceChildren(...(own?.mayChange ? [ownScreenLink(own)] : []));
  }

  async function replace() {
    const choice = await pickImage();
    if (!choice) return;
    replacement = { src: choice.url, width: null, height: null, upload: null };
    alt.value = '';
    show(choice.url ?? '');
  }

  function apply() {
    const after = editor.state.selection.to;
    const text = decorative.checked ? { alt: '', role: DECORATIVE } : { alt: alt.value.trim(), role: null };
    editor.commands.updateAttributes('image', { ...replacement, ...text });
    return editor.commands.setTextSelection(after);
  }

  alt.disabled = decorative.checked;
  decorative.addEventListener('change', () => (alt.disabled = decorative.checked));
  hint.append(' ', ownLink);
  show(image.attrs.src ?? '');
  openDialog(editor, {
    title: word('Text.EditImage'),
    fields: [
      preview,
      labelled(word('Text.Alt'), alt),
      hint,
      element('label', { className: 'choice' }, decorative, word('Text.Decorative')),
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
