import { element } from '../../../Platform.Pages/Browser/dom.js';
import { formDialog } from '../tree/form-dialog.js';
import { read } from '../tree/server.js';
import { word } from '../words.js';

/**
 * As Platform.Admin/Links has them.
 * @typedef {{ name: string, address: string, url: string | null, how: string }} Referrer
 * @typedef {{ below: string | null, referred: string | null, referrers: Referrer[], more: string | null }} Impact
 * @typedef {{ message: string, where: string, why: string, remedy: string, url: string }} Finding
 *
 * @typedef {object} Warning
 * @property {string} title
 * @property {string} action
 * @property {string | null} [lead]
 * @property {Impact | null} [impact]
 * @property {string | null} [found]
 * @property {Finding[] | null} [findings]
 */

const ADDRESS = '/admin/warnings';

/** @param {string | null | undefined} text */
const paragraphs = (text) => (text ? [element('p', {}, text)] : []);

/** In a new tab, so that the question stays. @param {Referrer} referrer */
const referrerItem = ({ name, address, url, how }) =>
  element(
    'li',
    {},
    element('a', url ? { href: url, target: '_blank' } : {}, name),
    element('small', {}, `${address} · ${how}`),
  );

/** @param {Finding} finding */
const findingItem = ({ message, where, why, remedy, url }) =>
  element(
    'li',
    {},
    element('a', { href: url }, message),
    element('small', {}, where),
    element('p', {}, `${why} ${remedy}`),
  );

/** The pages that refer to what goes. @param {Impact | null | undefined} impact */
export function referrersOf(impact) {
  if (!impact?.referred) return [];

  const items = impact.referrers.map(referrerItem);
  if (impact.more) items.push(element('li', {}, impact.more));
  return [
    element('p', { className: 'message warn' }, impact.referred),
    element('ul', { className: 'referrers' }, ...items),
  ];
}

/** @param {Impact | null | undefined} impact */
export const impactOf = (impact) => [...paragraphs(impact?.below), ...referrersOf(impact)];

/** @type {(id: string) => Promise<Impact>} */
export const readImpactOfDeleting = (id) => read(ADDRESS, { handler: 'Delete', id });

/**
 * Null if there is nothing to tell.
 * @type {(change: string, values: import('../tree/server.js').Values) => Promise<Warning | null>}
 */
export const readWarning = (change, values) => read(ADDRESS, { ...values, handler: change });

/**
 * What to show when the server could not say what a change affects.
 * @type {(action: string, error: unknown) => Warning}
 */
export const unchecked = (action, error) => ({
  title: word('Common.Unchecked'),
  lead: /** @type {Error} */ (error).message,
  action,
});

/**
 * @param {Warning} warning
 * @param {(url: string) => void} [goTo] Is given the address of a finding that is chosen, in place of following it.
 * @returns {Promise<boolean>} Whether to go ahead.
 */
export async function confirmWarning({ title, action, lead, impact, found, findings }, goTo) {
  const list = element('ol', { className: 'page-findings' }, ...(findings ?? []).map(findingItem));

  /** @type {string | undefined} */
  let chosen;
  list.addEventListener('click', (event) => {
    const link = /** @type {Element} */ (event.target).closest('a');
    if (!link || !goTo) return;
    event.preventDefault();
    chosen = link.href;
    list.closest('dialog')?.close();
  });

  const content = [...paragraphs(found), ...(found ? [list] : []), ...paragraphs(lead), ...impactOf(impact)];
  const goesAhead = await formDialog({ title, content, action, danger: Boolean(impact), submit: async () => true });
  if (chosen) goTo?.(chosen);
  return goesAhead === true;
}
