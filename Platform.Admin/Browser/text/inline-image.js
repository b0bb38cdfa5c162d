import { Image } from '@tiptap/extension-image';
import { NodeSelection, Plugin, TextSelection } from '@tiptap/pm/state';
import { imageIdOf, previewOf } from '../images/previews.js';
import { reserveRoom } from '../images/room.js';

/** The role of an image that only decorates the text that it is in. */
export const DECORATIVE = 'presentation';

/** @param {import('@tiptap/pm/state').EditorState} state */
export function selectedImage({ selection }) {
  return selection instanceof NodeSelection && selection.node.type.name === 'image' ? selection.node : null;
}

/**
 * What is typed while an image is selected follows the image.
 * @param {import('@tiptap/pm/view').EditorView} view
 * @param {KeyboardEvent} event
 */
function stepPastImage(view, event) {
  const isShortcut = (event.ctrlKey || event.metaKey) && !event.getModifierState('AltGraph');
  const types = event.key.length === 1 || ['Enter', 'Dead', 'Process'].includes(event.key);
  if (types && !isShortcut && selectedImage(view.state)) {
    view.dispatch(view.state.tr.setSelection(new TextSelection(view.state.selection.$to)));
  }

  return false;
}

/**
 * What the editor shows. What is saved keeps the plain address.
 * @type {import('@tiptap/core').NodeViewRenderer}
 */
function preview({ HTMLAttributes, view }) {
  const image = view.dom.ownerDocument.createElement('img');
  for (const [name, value] of Object.entries(HTMLAttributes)) {
    if (value !== null && value !== undefined) image.setAttribute(name, name === 'src' ? previewOf(value) : value);
  }

  reserveRoom(imageIdOf(HTMLAttributes.src ?? ''), image);
  return { dom: image };
}

/** It stands in a line of text, so that it can be linked and the caret can stand after it. */
export const InlineImage = Image.extend({
  addAttributes() {
    const upload = {
      default: null,
      parseHTML: (/** @type {Element} */ image) => image.getAttribute('data-upload'),
      renderHTML: (/** @type {Record<string, any>} */ attributes) => ({ 'data-upload': attributes.upload }),
    };
    return { ...this.parent?.(), role: { default: null }, upload };
  },
  parseHTML: () => [{ tag: 'img[src]' }, { tag: 'img[data-upload]' }],
  addNodeView: () => preview,
  addProseMirrorPlugins: () => [new Plugin({ props: { handleDOMEvents: { keydown: stepPastImage } } })],
}).configure({ inline: true });
