import dateUtil from '@sitevision/api/server/DateUtil';
import { language, word } from './block.js';
import { html } from './html.js';

const SIZE_UNITS = ['B', 'kB', 'MB', 'GB'];

/** @type {(pattern: string, time: number) => string} */
const formatDate = (pattern, time) => /** @type {any} */ (dateUtil).getDateAsString(pattern, time, language());

/**
 * A day in the site's time zone.
 * @param {number} time
 */
export const date = (time) =>
  html`<time datetime="${formatDate('yyyy-MM-dd', time)}">${formatDate('d MMMM yyyy', time)}</time>`;

/** @param {number} bytes */
export function fileSize(bytes) {
  let size = bytes;
  let unit = 0;
  while (size >= 999.5 && unit < SIZE_UNITS.length - 1) {
    size /= 1000;
    unit++;
  }

  const rounded = Number(size.toFixed(size < 10 ? 1 : 0));
  return `${String(rounded).replace('.', word('decimalMark'))}\u00a0${SIZE_UNITS[unit]}`;
}

/**
 * Such as PDF.
 * @param {import('platform/site').Item} file
 */
export function fileType(file) {
  const extension = /\.([a-z\d]{1,5})$/i;
  return (extension.exec(file.name) ?? extension.exec(file.url))?.[1].toUpperCase() ?? word('file');
}

/**
 * What a link is called if the editor has not said: a page's name, or an address without its scheme.
 * @param {import('platform/site').Item} target
 */
export const linkText = (target) =>
  target.type === 'external' ? target.url.replace(/^\w+:(\/\/)?(www\.)?|\/$/g, '') : target.name;
