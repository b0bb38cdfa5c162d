import { Extension } from '@tiptap/core';
import { Image } from '@tiptap/extension-image';
import { Link } from '@tiptap/extension-link';
import { NodeSelection, Plugin, TextSelection } from '@tiptap/pm/state';
import { StarterKit } from '@tiptap/starter-kit';
import { isAllowedAddress } from './addresses.js';
import { keptMarkup } from './kept-markup.js';
import { marks } from './marks.js';
import { tables } from './tables.js';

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

/** It stands in a line of text, so that it can be linked and the caret can stand after it. */
const InlineImage = Image.extend({
  addAttributes() {
    const upload = {
      default: null,
      parseHTML: (/** @type {Element} */ image) => image.getAttribute('data-upload'),
      renderHTML: (/** @type {Record<string, any>} */ attributes) => ({ 'data-upload': attributes.upload }),
    };
    return { ...this.parent?.(), upload };
  },
  parseHTML: () => [{ tag: 'img[src]' }, { tag: 'img[data-upload]' }],
  addProseMirrorPlugins: () => [new Plugin({ props: { handleDOMEvents: { keydown: stepPastImage } } })],
}).configure({ inline: true });

/** The page's name is its only first-level heading. One that a text already has is kept. */
const NoFirstHeading = Extension.create({
  name: 'noFirstHeading',
  priority: 200,
  addKeyboardShortcuts: () => ({ 'Mod-Alt-1': ({ editor }) => editor.commands.toggleHeading({ level: 2 }) }),
});

/** What is typed after a link is not a part of it. */
const ClosedLink = Link.extend({ inclusive: false }).configure({
  openOnClick: false,
  defaultProtocol: 'https',
  isAllowedUri: (href) => isAllowedAddress(href ?? ''),
  // A missing space after a full stop must not make a link.
  shouldAutoLink: (text) => /^(https?:\/\/|www\.)|@/i.test(text),
  HTMLAttributes: { target: null, rel: null },
});

export const extensions = [
  StarterKit.configure({
    bold: false,
    italic: false,
    underline: false,
    strike: false,
    code: false,
    codeBlock: false,
    trailingNode: false,
    link: false,
  }),
  NoFirstHeading,
  ClosedLink,
  InlineImage,
  ...marks,
  ...tables,
  ...keptMarkup,
];
