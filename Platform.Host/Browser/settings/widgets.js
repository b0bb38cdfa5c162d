import { element } from '../shared/dom.js';
import { attachPickerField } from '../shared/picker-field.js';
import { allFields, isList, labelOf } from './fields.js';
import { data, pickers } from './frame.js';

/** @type {Record<string, string>} What each picker searches, by the first word of its name. */
const SOURCES = { page: 'pages', image: 'images', file: 'files', user: 'users', link: 'links', tags: 'tags', content: 'portlets' };

/** @type {WeakMap<Element, () => void>} Each field that is set up, with what shows its value again. */
const widgets = new WeakMap();

/** @type {(select: HTMLSelectElement, options: { id: string, name: string, type: string }[]) => void} */
function fill(select, options) {
  const types = select.dataset.types?.split(/[\s,]+/);
  const offered = options.filter(({ type }) => !types || types.includes(type));
  // Without an empty first choice, saving would pick the first option unasked.
  if (!select.multiple) select.add(new Option(offered.length > 0 ? (select.getAttribute('placeholder') ?? 'Nothing chosen') : 'The site has none of these', ''));
  for (const { id, name } of offered) select.add(new Option(name, id));
}

/**
 * In a shadow tree, since apps count the inputs in the document.
 * @param {HTMLSelectElement} select
 */
function addFilter(select) {
  const filter = element('input', { type: 'search', placeholder: 'Filter', ariaLabel: `Filter ${labelOf(select)}` });
  filter.style.cssText = 'box-sizing:border-box;width:100%;margin-bottom:4px;padding:6px 12px;border:1px solid #7c8898;border-radius:6px;font:inherit';
  filter.addEventListener('input', () => {
    for (const option of select.options) option.hidden = !option.selected && !option.text.toLowerCase().includes(filter.value.toLowerCase());
  });
  const host = element('div', {});
  host.attachShadow({ mode: 'open' }).append(filter);
  select.before(host);
}

/** @param {import('./fields.js').Field} field */
function setUp(field) {
  const component = field.dataset.component ?? '';
  const source = /^(\w+|content-node)-(selector|list)$/.test(component) ? SOURCES[component.split('-')[0]] : undefined;
  if (field instanceof HTMLSelectElement) {
    if (component.endsWith('-selector')) field.classList.add('form-control');
    if (component in data.options) fill(field, data.options[component]);
    if (component === 'custom-selector' && 'removable' in field.dataset && !field.multiple) field.add(new Option('Nothing chosen', '', false, !field.querySelector('[selected]')), 0);
    if ('searchable' in field.dataset) addFilter(field);
  } else if (component === 'number-spinner') {
    for (const limit of ['min', 'max', 'step']) if (field.dataset[limit]) field.setAttribute(limit, field.dataset[limit]);
    field.setAttribute('type', 'number');
  } else if (source && field instanceof HTMLInputElement) {
    return attachPickerField(field, pickers, { source, list: isList(field), external: source === 'links', label: labelOf(field) });
  }
  return () => {};
}

/**
 * Sets up the matching fields that are not yet widgets. An unknown widget stays its plain element.
 * @param {string} [selector]
 */
export function setUpWidgets(selector = '*') {
  for (const field of allFields().filter((each) => !widgets.has(each) && each.closest(selector))) {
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
  const switches = /** @type {HTMLInputElement[]} */ ([...document.querySelectorAll('input[data-enables]:not([data-enables=""])')]);
  for (const block of new Set(switches.flatMap((input) => [...document.querySelectorAll(`${input.dataset.enables}`)]))) {
    const enabled = switches.some((input) => input.checked && block.matches(`${input.dataset.enables}`));
    block.toggleAttribute('inert', !enabled);
  }
}
