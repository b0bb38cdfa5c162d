// One field in the list. Its controls have no names, so the host does not take them for settings.
import { asField, asLine, hasOptions, isFieldId, LIMITS, optionsIn } from '../../rules.js';
import { fill, find, setValidity } from './dom.js';

/** @typedef {import('../../rules.js').Field} Field */

/** @type {HTMLTemplateElement} */
const template = find('#field');

/** @type {(card: HTMLElement, member: string) => any} */
export const controlOf = (card, member) => find(`[data-member="${member}"]`, card);

export const newId = () => crypto.getRandomValues(new Uint32Array(1))[0].toString(36);

/** @param {HTMLElement} card */
export const nameOf = (card) => asLine(controlOf(card, 'label').value) || String(template.dataset.unnamed);

/** @param {HTMLElement} card */
export function openCard(card) {
  find('.field-name', card).ariaExpanded = 'true';
  find('.collapse', card).classList.add('in');
}

/** @param {HTMLElement} card */
function refresh(card) {
  const type = controlOf(card, 'type');
  const required = controlOf(card, 'required').checked && template.dataset.required;
  find('strong', card).textContent = nameOf(card);
  find('small', card).textContent = [type.selectedOptions[0].text, required].filter(Boolean).join(', ');
  find('[data-for="options"]', card).hidden = !hasOptions(type.value);
  find('[data-for="autofill"]', card).hidden = type.value !== 'text';
  for (const tool of /** @type {NodeListOf<HTMLElement>} */ (card.querySelectorAll('.tool'))) {
    tool.title = fill(tool.dataset.label, nameOf(card));
    tool.ariaLabel = tool.title;
  }
}

/** @param {Field} field */
export function createCard(field) {
  /** @type {HTMLElement} */
  const card = find('li', document.importNode(template.content, true));
  card.dataset.id = isFieldId(field.id) ? field.id : newId();
  find('.collapse', card).id = `details-${card.dataset.id}`;
  find('.field-name', card).dataset.target = `#details-${card.dataset.id}`;
  controlOf(card, 'label').value = field.label;
  controlOf(card, 'help').value = field.help;
  controlOf(card, 'options').value = field.options.join('\n');
  controlOf(card, 'autofill').value = field.autofill;
  controlOf(card, 'required').checked = field.required;
  for (const option of controlOf(card, 'type').options) option.selected = option.value === field.type;

  card.addEventListener('input', () => refresh(card));
  refresh(card);
  return card;
}

/** @type {(card: HTMLElement, index: number) => Field} */
export function readCard(card, index) {
  const texts = ['type', 'label', 'help', 'options', 'autofill'].map((key) => [key, controlOf(card, key).value]);
  const required = controlOf(card, 'required').checked;
  return asField({ id: card.dataset.id, required, ...Object.fromEntries(texts) }, index);
}

/** @param {HTMLElement} card */
export function checkCard(card) {
  const label = controlOf(card, 'label');
  setValidity(label, asLine(label.value).length > 0 && label.value.length <= LIMITS.label);

  // The host skips this for the kinds of field that hide it.
  const options = controlOf(card, 'options');
  const count = optionsIn(options.value).length;
  setValidity(options, count > 0 && count <= LIMITS.options);
}
