import { element } from '../../../Platform.Pages/Browser/dom.js';
import { errorMessage } from '../requests.js';
import { word } from '../words.js';
import { messageOf } from './server.js';

/**
 * Asks in a dialog, which stays open with the cause if `submit` fails, or gives nothing.
 * @template T
 * @param {object} question
 * @param {string} question.title
 * @param {Node[]} question.content
 * @param {string} question.action The button that says yes.
 * @param {boolean} [question.danger]
 * @param {(fields: FormData) => Promise<T | undefined>} question.submit
 * @returns {Promise<T | undefined>} Nothing if it is cancelled.
 */
export function formDialog({ title, content, action, danger, submit }) {
  const result = element('div', { role: 'alert' });
  const yes = element('button', { className: danger ? 'primary destroys' : 'primary' }, action);
  const no = element('button', { type: 'button', autofocus: Boolean(danger) }, word('Common.Cancel'));
  const buttons = element('div', { className: 'buttons' }, yes, no);
  const form = element('form', { className: 'stack' }, element('h2', {}, title), ...content, result, buttons);
  const dialog = element('dialog', { className: 'tree-dialog', ariaLabel: title }, form);
  dialog.ariaDescribedByElements = [...form.querySelectorAll(':scope > p')];

  /** @type {T | undefined} */
  let answer;
  let isSending = false;

  /** @param {boolean} sending */
  function setSending(sending) {
    isSending = sending;
    yes.ariaDisabled = no.ariaDisabled = String(sending);
  }

  form.addEventListener('submit', async (event) => {
    event.preventDefault();
    if (isSending) return;
    setSending(true);
    result.replaceChildren();
    try {
      answer = await submit(new FormData(form));
    } catch (error) {
      result.append(errorMessage(messageOf(error)));
    }
    setSending(false);
    if (answer) dialog.close();
  });

  // What has been sent cannot be cancelled.
  no.addEventListener('click', () => isSending || dialog.close());
  dialog.addEventListener('cancel', (event) => isSending && event.preventDefault());
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.addEventListener('close', () => {
      dialog.remove();
      resolve(answer);
    });
  });
}
