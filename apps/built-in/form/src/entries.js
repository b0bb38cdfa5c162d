// Reads and checks what a visitor has sent.
import { word } from '../../shared/block.js';
import { asLine, asLines, hasOptions, isAddress } from './rules.js';

/** @typedef {import('./rules.js').Field} Field */

/**
 * @typedef {object} Entry A field with what the visitor put in it.
 * @property {Field} field
 * @property {string[]} values None if it was left empty. Only several choices give more than one.
 * @property {string | null} error
 */

const PREFIX = 'field-';
const MAX_LINE = 300;
const MAX_TEXT = 5000;

/** @param {string} text */
function isPhone(text) {
  const digits = text.replace(/\D/g, '').length;
  return /^\(?\+?[\d\s()./\p{Pd}]+$/u.test(text) && digits >= 3 && digits <= 17;
}

/** @param {string} text */
const isNumber = (text) => /^[-+−]?\d+(\s\d{3})*([.,]\d+)?$/.test(text);

/** @param {string} text */
export function isDate(text) {
  if (!/^[1-9]\d{3}-\d\d-\d\d$/.test(text)) return false;
  const [year, month, day] = text.split('-').map(Number);
  return new Date(Date.UTC(year, month - 1, day)).toISOString().startsWith(text);
}

/** @type {Record<string, (text: string) => boolean>} */
const FORMATS = { email: isAddress, phone: isPhone, number: isNumber, date: isDate };

/** @param {Field} field */
export const nameOf = (field) => PREFIX + field.id;

/** @type {(sent: unknown) => string[]} */
const textsIn = (sent) =>
  [sent ?? ''].flat().map((value) => (typeof value === 'object' ? JSON.stringify(value) : String(value)));

/** @type {(field: Field, sent: unknown) => string[]} */
function valuesOf({ type }, sent) {
  const texts = textsIn(sent);
  if (hasOptions(type)) return [...new Set(texts.map(asLine))].filter(Boolean);
  const clean = type === 'longText' ? asLines : asLine;
  return [clean(texts.join('\n'))].filter(Boolean);
}

/** @type {(field: Field, values: string[]) => string | null} */
function errorInChoice({ type, options }, values) {
  const isOffered = values.every((value) => options.includes(value));
  return isOffered && (type === 'multiple' || values.length === 1) ? null : word('error.choice');
}

/** @type {(field: Field, text: string) => string | null} */
function errorInText({ type }, text) {
  const longest = type === 'longText' ? MAX_TEXT : MAX_LINE;
  if (text.length > longest) return word('error.tooLong', longest, text.length);
  return FORMATS[type]?.(text) === false ? word(`error.${type}`) : null;
}

/** @type {(field: Field, values: string[]) => string | null} */
function errorIn(field, values) {
  const isTicked = hasOptions(field.type) || field.type === 'consent';
  if (values.length === 0) return field.required ? word(`required.${isTicked ? field.type : 'text'}`) : null;
  if (field.type === 'consent') return values[0] === 'yes' ? null : word('error.choice');
  return isTicked ? errorInChoice(field, values) : errorInText(field, values[0]);
}

/** @type {(fields: Field[]) => Entry[]} */
export const emptyEntries = (fields) => fields.map((field) => ({ field, values: [], error: null }));

/** @type {(fields: Field[], body: Record<string, unknown>) => Entry[]} */
export const readEntries = (fields, body) =>
  fields.map((field) => {
    const values = valuesOf(field, body[nameOf(field)]);
    return { field, values, error: errorIn(field, values) };
  });

/**
 * What was written in fields that the editor has removed since the visitor opened the page.
 * @type {(fields: Field[], body: Record<string, unknown>) => string[]}
 */
export function leftOver(fields, body) {
  const known = new Set(fields.map(nameOf));
  return Object.keys(body)
    .filter((name) => name.startsWith(PREFIX) && !known.has(name))
    .map((name) => asLines(textsIn(body[name]).join('\n')))
    .filter(Boolean);
}

/** @type {(entry: Entry) => import('platform/forms').AnswerField} */
export function asAnswerField({ field: { id, type, label }, values }) {
  if (type === 'consent') return { id, label, value: word(values.length > 0 ? 'yes' : 'no') };
  return { id, label, value: values.join('\n') };
}
