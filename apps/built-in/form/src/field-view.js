import app from '@sitevision/api/common/app';
import { word } from '../../shared/block.js';
import { html } from '../../shared/html.js';
import { isDate, nameOf } from './entries.js';

/** @typedef {import('./entries.js').Entry} Entry */
/** @typedef {import('./rules.js').Field} Field */

const MAX_RADIO_BUTTONS = 8;

/** @type {Record<string, import('../../shared/html.js').Markup>} */
const INPUTS = {
  text: html`type="text"`,
  email: html`type="email" autocomplete="email" spellcheck="false"`,
  phone: html`type="tel" autocomplete="tel"`,
  // A number input drops what it cannot read, such as a decimal comma.
  number: html`type="text" inputmode="decimal"`,
  date: html`type="date" max="9999-12-31"`,
};

/**
 * An id that no other form on the page has.
 * @param {string} part
 */
export const idOf = (part) => `pf-${String(app.portletId).replace('.', '_')}-${part}`;

/** @param {Field} field */
export const controlId = (field) => idOf(`field-${field.id}`);

/** @param {Field} field */
const labelText = ({ label, required }) =>
  html`${label}${required && html` <span class="pf-form-required">${word('required')}</span>`}`;

/** @param {Entry} entry */
function notes({ field, error }) {
  return [
    field.help && html`<p class="pf-form-help" id="${idOf(`help-${field.id}`)}">${field.help}</p>`,
    error && html`<p class="pf-form-error" id="${idOf(`error-${field.id}`)}">${error}</p>`,
  ];
}

/** @param {Entry} entry */
function describedBy({ field, error }) {
  const ids = [field.help && idOf(`help-${field.id}`), error && idOf(`error-${field.id}`)].filter(Boolean);
  return ids.length > 0 && html` aria-describedby="${ids.join(' ')}"`;
}

/** @param {Entry} entry */
const invalid = (entry) => entry.error !== null && html` aria-invalid="true"`;

/**
 * With `required`, a browser would stop the form before the server could list every error.
 * @param {Entry} entry
 */
function attributes(entry) {
  const { field } = entry;
  const required = field.required && html` aria-required="true"`;
  return html`id="${controlId(field)}" name="${nameOf(field)}"${required}${invalid(entry)}${describedBy(entry)}`;
}

/** @param {Entry} entry */
function input(entry) {
  const { type, autofill } = entry.field;
  const [value = ''] = entry.values;
  // A date input would not show what is no date.
  const kind = type === 'date' && value && !isDate(value) ? INPUTS.text : INPUTS[type];
  const autocomplete = autofill && html` autocomplete="${autofill}"`;
  return html`<input class="pf-form-${type}" ${kind}${autocomplete} ${attributes(entry)} value="${value}">`;
}

/** @param {Entry} entry */
const textArea = (entry) => html`<textarea rows="6" ${attributes(entry)}>${entry.values[0]}</textarea>`;

/** @param {Entry} entry */
function dropDown(entry) {
  const options = entry.field.options.map(
    (option) => html`<option value="${option}"${entry.values.includes(option) && ' selected'}>${option}</option>`,
  );
  return html`<select ${attributes(entry)}><option value="">${word('choose')}</option>${options}</select>`;
}

/** @type {(entry: Entry, control: unknown) => unknown} */
const labelled = (entry, control) =>
  html`<label for="${controlId(entry.field)}">${labelText(entry.field)}</label>${notes(entry)}${control}`;

/** @type {(entry: Entry, option: string, index: number) => unknown} */
function choice(entry, option, index) {
  const { field, values } = entry;
  const type = field.type === 'single' ? 'radio' : 'checkbox';
  // The summary of errors links to the first.
  const id = index === 0 && html` id="${controlId(field)}"`;
  const state = [values.includes(option) && ' checked', invalid(entry)];
  const box = html`<input type="${type}"${id} name="${nameOf(field)}" value="${option}"${state}>`;
  return html`<label class="pf-form-choice">${box}<span>${option}</span></label>`;
}

/** @param {Entry} entry */
function choices(entry) {
  const legend = html`<legend>${labelText(entry.field)}</legend>`;
  const boxes = entry.field.options.map((option, index) => choice(entry, option, index));
  return html`<fieldset${describedBy(entry)}>${legend}${notes(entry)}${boxes}</fieldset>`;
}

/** @param {Entry} entry */
function consent(entry) {
  const box = html`<input type="checkbox" ${attributes(entry)} value="yes"${entry.values[0] === 'yes' && ' checked'}>`;
  return html`<label class="pf-form-choice">${box}<span>${labelText(entry.field)}</span></label>${notes(entry)}`;
}

/** @param {Entry} entry */
function contentOf(entry) {
  const { type, options } = entry.field;
  if (type === 'consent') return consent(entry);
  if (type === 'single' && options.length > MAX_RADIO_BUTTONS) return labelled(entry, dropDown(entry));
  if (options.length > 0) return choices(entry);
  return labelled(entry, type === 'longText' ? textArea(entry) : input(entry));
}

/** @param {Entry} entry */
export const fieldView = (entry) =>
  html`<div class="pf-form-field${entry.error && ' pf-form-invalid'}">${contentOf(entry)}</div>`;
