import { page } from '../runtime/page-data.js';

/**
 * @typedef {object} SettingsData
 * @property {string} standalone Where the settings page's own routes are.
 * @property {boolean} failed Whether the app's script gave no form.
 * @property {Record<string, unknown>} values What is saved, over the app's defaults.
 * @property {string} fingerprint Of what is saved.
 * @property {Record<string, { id: string, name: string, type: string }[]>} options For each drop-down that the host fills.
 */

export const data = /** @type {SettingsData} */ (/** @type {unknown} */ (page));

/** @type {Map<number, (value: any) => void>} */
const waiting = new Map();
let calls = 0;

// Only the admin UI may frame this page, and it has this page's address for its origin.
/** @param {object} message */
export const tell = (message) => parent.postMessage(message, location.origin);

/** @type {(type: string, handle: (message: any) => void) => void} */
export const listen = (type, handle) =>
  addEventListener('message', (event) => event.source === parent && event.data?.type === type && handle(event.data));

/** @type {(type: string) => (argument: unknown) => Promise<any>} */
export const ask = (type) => (argument) =>
  new Promise((resolve) => {
    waiting.set(++calls, resolve);
    tell({ type, call: calls, argument });
  });

listen('answer', ({ call, value }) => {
  waiting.get(call)?.(value);
  waiting.delete(call);
});

/**
 * The dialogs are the admin UI's, so that this document holds no field that the app did not put there.
 * @type {import('../../../Platform.Admin/Browser/picker-field.js').Pickers}
 */
export const pickers = { pick: ask('pick'), describe: ask('describe') };
