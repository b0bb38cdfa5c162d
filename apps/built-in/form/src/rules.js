// What the form and its settings page agree on.

/**
 * @typedef {object} Field
 * @property {string} id Stays when the field is renamed or moved.
 * @property {string} type One of TYPES.
 * @property {string} label
 * @property {string} help
 * @property {boolean} required
 * @property {string[]} options
 * @property {string} autofill One of AUTOFILL, or empty.
 */

export const TYPES = ['text', 'longText', 'email', 'phone', 'number', 'date', 'single', 'multiple', 'consent'];

/** What a browser can fill a short text with, as HTML's `autocomplete` names it. */
export const AUTOFILL = ['name', 'organization', 'address-line1', 'postal-code', 'address-level2'];

export const LIMITS = { fields: 50, options: 100, label: 500, recipients: 10, keepDays: 3650 };

export const DEFAULT_KEEP_DAYS = 90;

const ADDRESS = /^[^\s@<>()[\],;:"\\.]+(\.[^\s@<>()[\],;:"\\.]+)*@([\p{L}\p{N}-]+\.)+[\p{L}\p{N}-]{2,}$/u;

// Pasted text often holds marks of direction, which nobody can see or remove.
const INVISIBLE = /[^\P{Cc}\t\n\r]|[\u202a-\u202e\u2066-\u2069\ufeff]/gu;

/** @param {string} type */
export const hasOptions = (type) => type === 'single' || type === 'multiple';

/** @param {string} id */
export const isFieldId = (id) => /^[\w-]{1,40}$/.test(id);

/** @param {string} text */
export const isAddress = (text) => text.length <= 254 && ADDRESS.test(text);

/** @param {string} text */
export const isKeepDays = (text) => /^\d+$/.test(text) && Number(text) >= 1 && Number(text) <= LIMITS.keepDays;

/** @param {unknown} value */
export const asLines = (value) =>
  String(value ?? '')
    .toWellFormed()
    .replace(INVISIBLE, '')
    .replace(/\r\n?/g, '\n')
    .trim();

/** @param {unknown} value */
export const asLine = (value) => asLines(value).replace(/[\t\n]+/g, ' ');

/** @param {unknown} value Text with commas, semicolons or spaces between, or a list. */
export const addressesIn = (value) => [...new Set(asLines(value).split(/[\s,;]+/))].filter(Boolean);

/** @type {(value: unknown) => string[]} */
export const optionsIn = (value) =>
  [...new Set((Array.isArray(value) ? value : asLines(value).split('\n')).map(asLine))].filter(Boolean);

/**
 * Fills in what a field that came through the management API may lack.
 * @type {(saved: any, index: number) => Field}
 */
export function asField(saved, index) {
  const type = asLine(saved?.type) || 'text';
  return {
    id: asLine(saved?.id) || `field${index + 1}`,
    type,
    label: asLine(saved?.label),
    help: asLines(saved?.help),
    required: String(saved?.required) === 'true',
    options: hasOptions(type) ? optionsIn(saved.options) : [],
    autofill: type === 'text' && AUTOFILL.includes(saved?.autofill) ? saved.autofill : '',
  };
}
