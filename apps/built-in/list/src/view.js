import * as site from 'platform/site';
import { blockKey, isOn, textOf } from '../../shared/block.js';
import { queryString } from '../../shared/paging.js';

/**
 * @typedef {object} View What the visitor has chosen to see of the list.
 * @property {string} tag
 * @property {unknown} page
 * @property {boolean} isArchive Whether it is the list at an archive's address.
 * @property {string} anchor
 * @property {(tag: string, page: number) => string} urlOf
 */

const LIST_PARAMETER = /^(page|tag)(-\w{6})?$/;
const MAX_KEPT_PARAMETERS = 10;
const MAX_TAG_LENGTH = 50;

/** @param {unknown} value */
const shortText = (value) => textOf(value).slice(0, MAX_TAG_LENGTH).toWellFormed();

/**
 * The choices in every list of the page, which links keep.
 * @param {Record<string, unknown>} parameters
 */
function choicesIn(parameters) {
  const names = Object.keys(parameters).filter((name) => LIST_PARAMETER.test(name));
  return Object.fromEntries(names.slice(0, MAX_KEPT_PARAMETERS).map((name) => [name, shortText(parameters[name])]));
}

/**
 * Reads only the parameters that the settings make use of, so that others do not keep a rendering from being reused.
 * @param {Record<string, unknown>} parameters
 * @returns {View}
 */
export function readView(parameters) {
  const isArchive = site.currentPage()?.type === 'archive' && site.area() === 'main';
  const suffix = isArchive ? '' : `-${blockKey()}`;
  const anchor = `list-${blockKey()}`;
  return {
    tag: isOn('tagFilter') ? shortText(parameters[`tag${suffix}`]) : '',
    page: isOn('paging') ? parameters[`page${suffix}`] : 1,
    isArchive,
    anchor,
    urlOf(tag, page) {
      const query = queryString({
        ...choicesIn(parameters),
        [`tag${suffix}`]: tag,
        [`page${suffix}`]: page > 1 && page,
      });
      return isArchive ? query : `${query}#${anchor}`;
    },
  };
}
