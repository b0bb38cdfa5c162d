import { element } from '../../Platform.Pages/Browser/dom.js';
import { word } from './words.js';

let ids = 0;

/** @type {(label: string, run: () => unknown, className?: string) => HTMLButtonElement} */
export const button = (label, run, className = '') =>
  element('button', { type: 'button', className, onclick: () => run() }, label);

/** @type {(label: string, field: HTMLElement) => HTMLElement} */
export const labelled = (label, field) => element('label', {}, label, field);

/** @type {(field: HTMLElement, text: string) => HTMLElement} */
export function hintOn(field, text) {
  const hint = element('p', { className: 'hint', id: `hint-${++ids}` }, text);
  field.setAttribute('aria-describedby', hint.id);
  return hint;
}

/**
 * It is removed when it closes.
 * @type {(title: string, className: string, ...content: Node[]) => HTMLDialogElement}
 */
export function openDialog(title, className, ...content) {
  const close = button('×', () => dialog.close(), 'dialog-close');
  close.ariaLabel = word('Common.Close');
  const dialog = element(
    'dialog',
    { className: `editor-dialog ${className}`, ariaLabel: title },
    element('h2', {}, title),
    ...content,
    close,
  );
  dialog.setAttribute('closedby', 'any');
  dialog.addEventListener('close', () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}
