import { causeOf, post } from '../requests.js';
import { formOf, urlOf } from '../tree/server.js';

/** @typedef {import('../tree/server.js').Values} Values */
/** @typedef {{ notice: string }} Outcome */

const CHANGES = '/admin/files/changes';

/**
 * Markup that the server has made. Rejects with a cause that the editor can read.
 * @param {string} url
 */
export async function readMarkup(url) {
  const response = await fetch(url, { headers: { 'X-Requested-With': 'XMLHttpRequest' } }).catch(() => undefined);
  if (response?.ok) return new DOMParser().parseFromString(await response.text(), 'text/html');

  const problem = await response?.json().catch(() => undefined);
  throw new Error(causeOf(response?.status ?? 0, problem?.detail));
}

/** @type {(handler: 'Deleting' | 'Moving', values: Values) => Promise<Element[]>} */
export const readEffects = async (handler, values) => [
  ...(await readMarkup(urlOf(CHANGES, { handler, ...values }))).body.children,
];

/** @type {(handler: 'NewFolder' | 'Rename' | 'Move' | 'Tag' | 'Publish' | 'Trash' | 'Restore', values: Values) => Promise<Outcome>} */
export async function change(handler, values) {
  const { status, answer, cause } = await post(urlOf(CHANGES, { handler }), formOf(values));
  if (status !== 200 || !answer) throw new Error(cause);
  return answer;
}
