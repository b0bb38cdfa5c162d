import { element } from '../../Platform.Pages/Browser/dom.js';
import { word } from './words.js';

/** @type {(status: number, detail?: string) => string} */
export const causeOf = (status, detail) =>
  status === 401 ? word('Common.SignedOut') : (detail ?? word('Common.Unreachable'));

/** @type {(...content: (Node | string)[]) => HTMLElement} */
export const errorMessage = (...content) => element('div', { className: 'message error' }, ...content);

/**
 * Posts without leaving the page, so that a refusal loses nothing. It never rejects.
 * @param {string} url
 * @param {FormData} fields With the antiforgery token.
 * @returns {Promise<{ status: number, answer?: any, cause: string }>}
 */
export async function post(url, fields) {
  const response = await fetch(url, {
    method: 'POST',
    body: fields,
    headers: { 'X-Requested-With': 'XMLHttpRequest' },
  }).catch(() => undefined);
  const answer = await response?.json().catch(() => undefined);
  return { status: response?.status ?? 0, answer, cause: causeOf(response?.status ?? 0, answer?.detail) };
}
