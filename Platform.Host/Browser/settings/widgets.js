import jQuery from 'jquery';
import { element } from '../../../Platform.Pages/Browser/dom.js';
import { attachPickerField } from '../../../Platform.Admin/Browser/picker-field.js';
import { word } from '../../../Platform.Admin/Browser/words.js';
import { allFields, isList, labelOf } from './fields.js';
import { data, pickers } from './frame.js';

/** @type {Record<string, string>} What each picker searches, by the first word of its name. */
const SOURCES = {
  page: 'pages',
  image: 'images',
  file: 'files',
  user: 'users',
  link: 'links',
  tags: 'tags',
  content: 'portlets',
};

/** @type {WeakMap<Element, (() => void) | undefined>} Each field that is set up, with what shows its value again. */
const widgets = new WeakMap();

/** @type {(select: HTMLSelectElement, options: { id: string, name: string, type: string }[]) => void} */
function fill(select, options) {
  const types = select.dataset.types?.split(/[\s,]+/);
  const offered = options.filter(({ type }) => !types || types.includes(type));
  // Without an empty first choice, saving would pick the first option unasked.
  if (!select.multiple)
    select.add(
      new Option(
        offered.length > 0
          ? (select.getAttribute('placeholder') ?? word('Picker.NothingChosen'))
          : word('AppSettings.NoneOffered'),
        '',
      ),
    );
  for (const { id, name } of offered) select.add(new Option(name, id));
}

/**
 * In a shadow tree, since apps count the inputs in the document.
 * @param {HTMLSelectElement} select
 */
function addFilter(select) {
  const filter = element('input', {
    type: 'search',
    placeholder: word('AppSettings.Filter'),
    ariaLabel: word('AppSettings.FilterNamed', labelOf(select)),
  });
  filter.style.cssText =
    'box-sizing:border-box;width:100%;margin-bottom:4px;padding:6px 12px;border:1px solid #7c8898;border-radius:6px;font:inherit';
  filter.addEventListener('input', () => {
    for (const option of select.options)
      option.hidden = !option.selected && !option.text.toLowerCase().includes(filter.value.toLowerCase());
  });
  const host = element('div', {});
  host.attachShadow({ mode: 'open' }).append(filter);
  select.before(host);
}

/** @type {(select: HTMLSelectElement, component: string) => void} */
function setUpSelect(select, component) {
  if (component.endsWith('-selector')) select.classList.add('form-control');
  if (Object.hasOwn(data.options, component)) {
    fill(select, data.options[component]);
  } else if (component === 'custom-selector') {
    addEmptyChoice(select);
  } else if (component) {
    noteUnknown(select, component);
  }
  if ('searchable' in select.dataset) addFilter(select);
}

/** @param {HTMLSelectElement} select */
function addEmptyChoice(select) {
  const canBeEmptied = select.multiple || select.querySelector('option[value=""]');
  if (canBeEmptied || !('removable' in select.dataset)) return;
  const text = select.getAttribute('placeholder') ?? word('Picker.NothingChosen');
  select.add(new Option(text, '', false, !select.querySelector('[selected]')), 0);
}

/** @param {import('./fields.js').Field} field */
function setUpSpinner(field) {
  for (const limit of ['min', 'max', 'step']) {
    if (field.dataset[limit]) field.setAttribute(limit, field.dataset[limit]);
  }
  field.setAttribute('type', 'number');
  field.classList.add('form-control');
}

/** @type {(input: HTMLInputElement, source: string) => () => void} */
function setUpPicker(input, source) {
  const options = { source, list: isList(input), external: source === 'links', label: labelOf(input) };
  const show = attachPickerField(input, pickers, options);
  // The picker itself hears only native events.
  jQuery(input).on('change', (event) => event.originalEvent || show());
  return show;
}

/** @type {(field: Element, component: string) => void} */
function noteUnknown(field, component) {
  const text = word('AppSettings.UnknownField', component);
  field.after(element('p', { className: 'help-block' }, text));
}

/** @param {string} component */
const sourceOf = (component) =>
  /^(\w+|content-node)-(selector|list)$/.test(component) ? SOURCES[component.split('-')[0]] : undefined;

/**
 * @param {import('./fields.js').Field} field
 * @returns {(() => void) | undefined} Shows the field's value again, if that takes more than setting it.
 */
function setUp(field) {
  const component = field.dataset.component ?? '';
  const source = sourceOf(component);
  if (source && field instanceof HTMLInputElement) return setUpPicker(field, source);

  if (field instanceof HTMLSelectElement) {
    setUpSelect(field, component);
  } else if (component === 'number-spinner') {
    setUpSpinner(field);
  } else if (component) {
    noteUnknown(field, component);
  }
  return undefined;
}

/**
 * Sets up the fields that are not yet widgets.
 * @param {string | Element | JQuery} [target] The fields, or what holds them.
 */
export function setUpWidgets(target = '*') {
  const isTarget = (/** @type {Element} */ field) => jQuery(field).closest(/** @type {string} */ (target)).length > 0;
  for (const field of allFields().filter((each) => !widgets.has(each) && isTarget(each))) {
    widgets.set(field, setUp(field));
    if (!field.labels?.length && !field.ariaLabel && field.type !== 'hidden') field.ariaLabel = labelOf(field);
  }
  refreshEnabledBlocks();
}

export function refreshWidgets() {
  for (const field of allFields()) widgets.get(field)?.();
  refreshEnabledBlocks();
}

/** A block is usable while any input that names it in `data-enables` is checked. */
export function refreshEnabledBlocks() {
  const switches = /** @type {HTMLInputElement[]} */ ([
    ...document.querySelectorAll('input[data-enables]:not([data-enables=""])'),
  ]);
  for (const block of new Set(
    switches.flatMap((input) => [...document.querySelectorAll(`${input.dataset.enables}`)]),
  )) {
    const enabled = switches.some((input) => input.checked && block.matches(`${input.dataset.enables}`));
    block.toggleAttribute('inert', !enabled);
  }
}
