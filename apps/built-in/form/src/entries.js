// Reads and checks what a visitor has sent.
import { word } from '../../shared/block.js';
import { asLine, asLines, hasOptions, isAddress, LIMITS } from './rules.js';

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

// Text that is too long is given back up to this length, so that a huge request does not cost much more than another.
const MAX_RETURNED = 100_000;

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

/** @param {string} text */
const cut = (text) => text.slice(0, MAX_RETURNED);

/** @type {(field: Field, texts: string[]) => string[]} */
function valuesOf({ type }, texts) {
  if (hasOptions(type))
    return [
      ...new Set(
        texts
          .slice(0, LIMITS.options + 1)
          .map(cut)
          .map(asLine),
      ),
    ].filter(Boolean);
  const clean = type === 'longText' ? asLines : asLine;
  return [clean(cut(texts.join('\n')))].filter(Boolean);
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
    const texts = textsIn(body[nameOf(field)]);
    const values = valuesOf(field, texts);
    const isCut = texts.join('\n').length > MAX_RETURNED;
    return { field, values, error: isCut ? word('error.cut') : errorIn(field, values) };
  });

/**
 * What was written in fields that the editor has removed since the visitor opened the page.
 * @type {(fields: Field[], body: Record<string, unknown>) => string}
 */
export function leftOver(fields, body) {
  const known = new Set(fields.map(nameOf));
  const removed = Object.keys(body).filter((name) => name.startsWith(PREFIX) && !known.has(name));
  const texts = removed.slice(0, LIMITS.fields).flatMap((name) => textsIn(body[name]));
  return asLines(cut(texts.filter(Boolean).join('\n\n')));
}

/** @type {(entry: Entry) => import('platform/forms').AnswerField} */
export function asAnswerField({ field: { id, type, label }, values }) {
  if (type === 'consent') return { id, label, value: word(values.length > 0 ? 'yes' : 'no') };
  return { id, label, value: values.join('\n') };
}
