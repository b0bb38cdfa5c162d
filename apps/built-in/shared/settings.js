// The fields of settings pages. A field's label is the word that has its name, and its help that name with "Help".
import router from '@sitevision/api/common/router';
import { word } from './block.js';
import { html } from './html.js';

/** @typedef {import('./html.js').Markup} Markup */

/** @param {string} key */
const optionalWord = (key) => (word(key) === key ? '' : word(key));

/**
 * Answers a settings page's route. Its index.html writes `fields`.
 * @param {() => unknown[]} fields
 */
export function settingsPage(fields) {
  router.get('/', (req, res) => /** @type {any} */ (res).render({ fields: html`${fields()}`.text }));
}

/** @param {string} name */
function help(name) {
  const text = optionalWord(`${name}Help`);
  return text ? html`<p class="help-block" id="${name}-help">${text}</p>` : null;
}

/** @param {string} name */
const naming = (name) => html`id="${name}" name="${name}"${help(name) && html` aria-describedby="${name}-help"`}`;

/** @type {(name: string, control: Markup) => Markup} */
const field = (name, control) =>
  html`<div class="form-group"><label for="${name}">${word(name)}</label>${control}${help(name)}</div>`;

/** @type {(name: string, attributes?: Markup) => Markup} */
export function input(name, attributes) {
  const placeholder = optionalWord(`${name}Placeholder`);
  return field(name, html`<input class="form-control" ${naming(name)} placeholder="${placeholder}" ${attributes}>`);
}

/** @type {(name: string, lines?: number) => Markup} */
export const textArea = (name, lines = 3) =>
  field(name, html`<textarea class="form-control" ${naming(name)} rows="${lines}"></textarea>`);

/** @type {(name: string, most: number) => Markup} */
export function number(name, most) {
  const message = word('numberRange', most);
  return input(name, html`type="number" min="1" max="${most}" required data-sv-validation-error-msg="${message}"`);
}

/** @type {(name: string, component: string, types?: string) => Markup} */
export function picker(name, component, types = '') {
  const placeholder = optionalWord(`${name}Placeholder`) || word('nothingChosen');
  const widget = html`data-component="${component}" data-types="${types}" data-removable data-sortable`;
  return field(name, html`<input ${naming(name)} placeholder="${placeholder}" ${widget}>`);
}

/**
 * Each choice's label is the word `name.choice`.
 * @type {(name: string, choices: string[]) => Markup}
 */
export function select(name, choices) {
  const options = choices.map((value) => html`<option value="${value}">${word(`${name}.${value}`)}</option>`);
  return field(name, html`<select class="form-control" ${naming(name)}>${options}</select>`);
}

/** @param {string} name */
export const checkbox = (name) =>
  html`<div class="checkbox"><label><input type="checkbox" ${naming(name)}>${word(name)}</label>${help(name)}</div>`;

/** @type {(name: string, ...fields: unknown[]) => Markup} */
export const group = (name, ...fields) =>
  html`<fieldset class="pf-group"><legend>${word(name)}</legend>${help(name)}${fields}</fieldset>`;

/** @type {(action: string, sign: string) => Markup} */
const rowButton = (action, sign) =>
  html`<button type="button" class="btn btn-default" data-action="${action}" data-label="${word(action)}">${sign}</button>`;

/**
 * The setting `items`: any number of rows with the same fields. config.js must import browser/rows.js.
 * @param {unknown[]} fields
 */
export function repeated(...fields) {
  const buttons = html`<div class="pf-row-buttons">${rowButton('up', '↑')}${rowButton('down', '↓')}${rowButton('remove', '✕')}</div>`;
  return group(
    'items',
    html`<template><fieldset class="pf-row"><legend>${word('item')}</legend>${buttons}${fields}</fieldset></template>`,
    html`<div id="rows"></div><button type="button" class="btn btn-default" id="add-row">${word('addItem')}</button>`,
  );
}
