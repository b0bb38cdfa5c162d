import { word } from './block.js';
import { html } from './html.js';

/**
 * A query string without the empty values.
 * @param {Record<string, unknown>} values
 */
export function queryString(values) {
  const given = Object.entries(values).filter(([, value]) => value);
  return `?${new URLSearchParams(given.map(([name, value]) => [name, String(value)]))}`;
}

/**
 * The first, the last and those around the current one.
 * @type {(current: number, last: number) => number[]}
 */
const shownPages = (current, last) =>
  [...new Set([1, current - 1, current, current + 1, last])].filter((page) => page >= 1 && page <= last);

/**
 * Links to the other pages of something. Null if it has only one.
 * @param {{ current: number, last: number, of: string, urlOf: (page: number) => string }} pages
 */
export function paging({ current, last, of, urlOf }) {
  if (last <= 1) return null;

  const numbers = shownPages(current, last).map((page, index, shown) => {
    const gap = index > 0 && page > shown[index - 1] + 1 && html`<li aria-hidden="true">…</li>`;
    const state = page === current && html` aria-current="page"`;
    return html`${gap}<li><a href="${urlOf(page)}" aria-label="${word('pageNumber', page)}"${state}>${page}</a></li>`;
  });
  const previous = current > 1 && html`<li><a href="${urlOf(current - 1)}" rel="prev">${word('previous')}</a></li>`;
  const next = current < last && html`<li><a href="${urlOf(current + 1)}" rel="next">${word('next')}</a></li>`;
  return html`<nav class="pf-paging" aria-label="${word('pagesOf', of)}"><ul>${previous}${numbers}${next}</ul></nav>`;
}
