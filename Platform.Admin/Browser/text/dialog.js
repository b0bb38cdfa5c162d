import { element } from '../../../Platform.Pages/Browser/dom.js';
import { button } from '../controls.js';
import { word } from '../words.js';

/**
 * Asks something about the text, and then gives the focus back to it.
 * @param {import('@tiptap/core').Editor} editor
 * @param {object} parts
 * @param {string} parts.title
 * @param {HTMLElement[]} parts.fields
 * @param {() => boolean} parts.apply False keeps the dialog open.
 * @param {{ label: string, run(): void }} [parts.removal]
 */
export function openDialog(editor, { title, fields, apply, removal }) {
  function close() {
    dialog.close();
    dialog.remove();
    if (!editor.isDestroyed) editor.view.focus();
  }

  /** @param {Event} event */
  function submit(event) {
    event.preventDefault();
    if (apply()) close();
  }

  /** @param {Event} event */
  function cancel(event) {
    event.preventDefault();
    close();
  }

  function remove() {
    removal?.run();
    close();
  }

  const buttons = element(
    'div',
    { className: 'buttons' },
    element('button', { className: 'primary' }, word('Text.Apply')),
    button(word('Text.Cancel'), close),
    ...(removal ? [button(removal.label, remove, 'danger')] : []),
  );
  const form = element('form', { className: 'stack', onsubmit: submit }, element('h2', {}, title), ...fields, buttons);
  const dialog = element('dialog', { className: 'text-dialog', ariaLabel: title, oncancel: cancel }, form);

  // The page editor's shortcuts, such as Escape and undo, are not meant here.
  dialog.addEventListener('keydown', (event) => event.stopPropagation());
  document.body.append(dialog);
  dialog.showModal();
}
