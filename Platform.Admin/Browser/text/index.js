import { Editor, Extension } from '@tiptap/core';
import { Selection } from '@tiptap/pm/state';
import { rememberSizesIn, withPreviews } from '../images/previews.js';
import { word } from '../words.js';
import { moveCaretTo } from './caret.js';
import { extensions } from './extensions.js';
import { lostMarkup, readHtml, writeHtml } from './html.js';
import { insertOrEditImage } from './image-dialog.js';
import { openLinkDialog } from './link-dialog.js';
import { notify } from './notices.js';
import { pasting } from './paste/index.js';
import { createToolbar } from './toolbar.js';

/**
 * @typedef {object} TextOptions
 * @property {string} html
 * @property {HTMLElement} toolbar In the admin's document. It is filled, and emptied by `destroy`.
 * @property {string} pageId Pasted and dropped images are uploaded below this page.
 * @property {(html: string) => void} onChange Called only when someone has edited the text.
 */

/**
 * @typedef {object} MountedText
 * @property {() => string} getHtml What was given, to the letter, until it is edited.
 * @property {(html: string) => void} setHtml Does not call `onChange`.
 * @property {(point?: { x: number, y: number }) => void} focus With a point in the element's window, the caret goes there.
 * @property {() => void} destroy Leaves the text in the element.
 */

const ADDED_ATTRIBUTES = ['contenteditable', 'translate', 'tabindex', 'role', 'aria-multiline', 'aria-label'];

/** @param {() => void} focusToolbar */
function shortcuts(focusToolbar) {
  /** @type {(action: (editor: Editor) => void) => import('@tiptap/core').KeyboardShortcutCommand} */
  const handled =
    (action) =>
    ({ editor }) => {
      action(editor);
      return true;
    };

  return Extension.create({
    name: 'shortcuts',
    addKeyboardShortcuts: () => ({ 'Mod-k': handled(openLinkDialog), 'Alt-F10': handled(focusToolbar) }),
  });
}

/**
 * @param {HTMLElement} element
 * @returns {() => void} Takes away what the editor has since put on it.
 */
function rememberAttributes(element) {
  const values = ADDED_ATTRIBUTES.map((name) => ({ name, value: element.getAttribute(name) }));
  return () => {
    element.classList.remove('tiptap', 'ProseMirror', 'ProseMirror-focused', 'ProseMirror-hideselection');
    for (const { name, value } of values) {
      if (value === null) element.removeAttribute(name);
      else element.setAttribute(name, value);
    }
  };
}

/**
 * Makes an element's text editable where it stands, which may be in a frame of the same origin.
 * The admin's document needs text.css and the words of Text; the element's needs content.css.
 * @param {HTMLElement} element
 * @param {TextOptions} options
 * @returns {MountedText}
 */
export function mountText(element, { html, toolbar, pageId, onChange }) {
  rememberSizesIn(element);
  const restoreAttributes = rememberAttributes(element);
  const editor = new Editor({
    element: { mount: element },
    extensions: [...extensions, pasting(pageId), shortcuts(() => tools.focus())],
    injectCSS: false,
    enableInputRules: ['bulletList', 'orderedList'],
    enablePasteRules: ['link'],
    editorProps: {
      attributes: { role: 'textbox', 'aria-multiline': 'true', 'aria-label': word('Text.Text') },
      handleDoubleClickOn(_view, _position, node, nodePosition) {
        if (node.type.name !== 'image') return false;
        editor.commands.setNodeSelection(nodePosition);
        insertOrEditImage(editor);
        return true;
      },
    },
  });
  const tools = createToolbar(editor);
  toolbar.replaceChildren(tools.element);

  let opened = { html, rewritten: '' };
  let current = html;
  /** @type {HTMLElement | undefined} */
  let warning;

  /** @param {string} given */
  function open(given) {
    const { tr: change, doc, selection } = editor.state;
    change.replaceWith(0, doc.content.size, readHtml(given, editor.schema).content);
    change.setSelection(Selection.near(change.doc.resolve(Math.min(selection.from, change.doc.content.size))));
    change.setMeta('addToHistory', false).setMeta('preventUpdate', true).setMeta('preventAutolink', true);
    editor.view.dispatch(change);
    opened = { html: given, rewritten: writeHtml(editor.state.doc) };
    current = given;

    const lost = lostMarkup(given, opened.rewritten);
    warning?.remove();
    if (lost.length > 0) warning = notify(word('Text.WillBeLost', lost.join(', ')));
  }

  editor.on('update', () => {
    const written = writeHtml(editor.state.doc);
    const edited = written === opened.rewritten ? opened.html : written;
    if (edited === current) return;
    current = edited;
    onChange(current);
  });
  open(html);

  return {
    getHtml: () => current,
    setHtml(given) {
      if (given !== current) open(given);
    },
    focus(point) {
      if (point) moveCaretTo(editor.view, point);
      editor.view.focus();
    },
    destroy() {
      if (editor.isDestroyed) return;
      rememberSizesIn(element);
      editor.destroy();
      warning?.remove();
      toolbar.replaceChildren();
      restoreAttributes();
      element.innerHTML = withPreviews(current);
    },
  };
}
