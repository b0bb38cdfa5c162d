import { element } from '../../../Platform.Pages/Browser/dom.js';
import { word } from '../words.js';
import { icon } from './icons.js';
import { setup } from './setup.js';

/** @typedef {import('./draft/blocks.js').Block} Block */

/** @type {Record<string, string>} */
const AREA_WORDS = { header: 'Editor.Header', main: 'Editor.Main', aside: 'Editor.Aside', footer: 'Editor.Footer' };
const TYPE_WORDS = { text: 'Editor.Text', image: 'Editor.Image', row: 'Editor.Columns', app: 'Editor.RemovedAddon' };

/** @param {string} area */
export const areaName = (area) => word(AREA_WORDS[area]);

/** @param {Block} block */
export const appOf = (block) => setup.apps.find((app) => app.addon === block.addon);

/** @param {Block} block */
export const titleOf = (block) => appOf(block)?.name ?? block.addon ?? word(TYPE_WORDS[block.type]);

/** @param {Block} block */
export function iconOf(block) {
  const src = appOf(block)?.icon;
  return src ? element('img', { className: 'icon', src, alt: '', draggable: false }) : icon(block.type);
}

/** @type {(areas: import('./draft/blocks.js').Areas, list: import('./draft/blocks.js').List) => string} */
export function listName(areas, { area, row, column }) {
  if (!row) return areaName(area);
  const rows = (areas[area] ?? []).filter((block) => block.type === 'row');
  return word('Editor.ColumnIn', areaName(area), rows.findIndex(({ id }) => id === row.id) + 1, column + 1);
}

/** @param {string} name */
export function fieldLabel(name) {
  const field = [...document.querySelectorAll(`[name="${CSS.escape(name)}"]`)].at(-1);
  const label = field?.closest('label');
  const texts = [...(label?.childNodes ?? [])].filter((node) => node instanceof Text).map((node) => node.data);
  return field?.ariaLabel ?? (texts.join('').trim() || name);
}
