import { causeOf, post } from '../requests.js';

/**
 * @typedef {object} ItemFacts As TreeItem in C#.
 * @property {string | null} parent
 * @property {number} children
 * @property {string[]} states
 * @property {string | null} restrictedBy
 * @property {string | null} date
 * @property {boolean} mayPublish
 * @property {boolean} mayRemove Whether the editor may move and delete it.
 *
 * @typedef {import('../picker-field.js').Choice & ItemFacts} Item
 * @typedef {{ items: Item[], skip: number, total: number }} Branch
 * @typedef {{ skip?: number, count?: number, around?: string }} Stretch
 * @typedef {{ readBranch(parent: string, stretch: Stretch): Promise<Branch>, readPath(id: string): Promise<string[]> }} TreeSource
 * @typedef {{ item: Item, pages: number, files: number }} Section
 * @typedef {{ target: string, where: 'inside' | 'before' | 'after' }} Place
 * @typedef {import('../links/warning.js').Impact} Impact
 * @typedef {{ id: string, notice: string, from: Place | null, warning?: string, impact?: Impact }} Outcome
 * @typedef {Record<string, string | number | boolean | string[] | undefined>} Values
 */

/** @param {Values} values */
const pairsOf = (values) =>
  Object.entries(values).flatMap(([name, value]) => [value ?? []].flat().map((each) => [name, String(each)]));

/** @type {(path: string, values: Values) => string} */
export const urlOf = (path, values) => `${path}?${new URLSearchParams(pairsOf(values))}`;

const antiforgeryToken = () =>
  /** @type {HTMLInputElement | null} */ (document.querySelector('[name=__RequestVerificationToken]'))?.value ?? '';

/**
 * Rejects with a cause that the editor can read.
 * @type {(path: string, values: Values) => Promise<any>}
 */
export async function read(path, values) {
  const headers = { 'X-Requested-With': 'XMLHttpRequest' };
  const response = await fetch(urlOf(path, values), { headers }).catch(() => undefined);
  const answer = await response?.json().catch(() => undefined);
  if (!response?.ok || answer === undefined) throw new Error(causeOf(response?.status ?? 0, answer?.detail));
  return answer;
}

/** With the page's antiforgery token. @param {Values} values */
export function formOf(values) {
  const fields = new FormData();
  fields.set('__RequestVerificationToken', antiforgeryToken());
  for (const [name, value] of pairsOf(values)) fields.append(name, value);
  return fields;
}

/** @type {(handler: 'Move' | 'Copy' | 'Trash' | 'Restore', values: Values) => Promise<Outcome>} */
export async function change(handler, values) {
  const { status, answer, cause } = await post(urlOf('/admin/tree', { handler }), formOf(values));
  if (status !== 200 || !answer) throw new Error(cause);
  return answer;
}

/** @type {(readable?: boolean) => TreeSource} */
const treeSource = (readable) => ({
  readBranch: (parent, stretch) => read('/admin/tree', { parent, readable, ...stretch }),
  readPath: (id) => read('/admin/tree', { handler: 'Path', id, readable }),
});

/** The editor's own sections. */
export const OWN_TREE = treeSource();

/** Also what they may read elsewhere. */
export const READABLE_TREE = treeSource(true);

/** @type {(q: string, stretch: Stretch) => Promise<Branch>} */
export const readMatches = (q, stretch) => read('/admin/tree', { handler: 'Search', q, ...stretch });

/** @type {(id: string) => Promise<Section>} */
export const readSection = (id) => read('/admin/tree', { handler: 'Section', id });

/** @param {unknown} error */
export const messageOf = (error) => /** @type {Error} */ (error).message;
