import { find } from '../../Platform.Pages/Browser/dom.js';
import { pickers } from './pickers.js';
import { errorMessage, post } from './requests.js';
import { word } from './words.js';

/**
 * A settings page uses the admin UI's pickers.
 * @param {{ type: string, call: number, argument: any }} message
 * @param {(message: object) => void} tell
 */
export async function answerPickers({ type, call, argument }, tell) {
  if (type === 'pick') tell({ type: 'answer', call, value: await pickers.pick(argument) });
  if (type === 'describe') tell({ type: 'answer', call, value: await pickers.describe(argument) });
}

/**
 * The admin side of an app's settings page. They talk by messages, since the frame may be sandboxed.
 * @param {HTMLFormElement} form
 */
export function setUpSettingsFrame(form) {
  const frame = find(form, 'iframe', HTMLIFrameElement);
  const button = find(form, 'button.primary', HTMLButtonElement);
  const result = find(form, '[data-result]', HTMLElement);
  /** @type {string | undefined} */
  let fingerprint;
  let asked = false;

  /** @param {object} message */
  const tell = (message) => frame.contentWindow?.postMessage(message, '*');

  /** @param {{ json?: string, error?: string }} outcome */
  async function save({ json, error }) {
    if (!asked) return;
    asked = false;
    if (json === undefined) return result.replaceChildren(errorMessage(error ?? word('Common.FieldsNeedAttention')));

    const fields = new FormData(form);
    fields.set('values', json);
    if (fingerprint) fields.set('fingerprint', fingerprint);
    const { status, answer, cause } = await post(location.pathname, fields);
    if (status === 200) return location.assign(answer.next);
    // The editor has now been told, so the next save is a choice to overwrite.
    if (status === 409) fingerprint = undefined;
    result.replaceChildren(errorMessage(cause));
  }

  addEventListener('message', ({ source, data }) => {
    if (source !== frame.contentWindow) return;
    if (data.type === 'ready') [fingerprint, button.disabled] = [data.fingerprint, false];
    if (data.type === 'resize') frame.style.height = `${Math.min(Number(data.height), 50000)}px`;
    if (data.type === 'values') save(data);
    answerPickers(data, tell);
  });

  form.addEventListener('submit', (event) => {
    event.preventDefault();
    asked = true;
    result.replaceChildren();
    tell({ type: 'collect' });
  });

  // Only now, so that no message comes before its listener.
  frame.src = frame.dataset.src ?? '';
}
