// Adds, moves and removes fields.
import { asField, LIMITS } from '../../rules.js';
import { fill, find, setValidity } from './dom.js';
import { makeDraggable } from './dragging.js';
import { checkCard, controlOf, createCard, nameOf, newId, openCard, readCard } from './field-card.js';

/** @typedef {import('../../rules.js').Field} Field */

const list = find('#fields');
const newType = find('#new-type');
const news = find('#news');
const removedNotice = find('#removed');

/** @type {{ card: HTMLElement, index: number }[]} */
const removed = [];

/** @returns {HTMLElement[]} */
const cards = () => [...list.children];

// The control that a wrong number of fields is reported on, which the host then checks again.
const tellChange = () => newType.dispatchEvent(new Event('change', { bubbles: true }));

/** @type {(card: HTMLElement, index: number) => void} */
function putAt(card, index) {
  list.insertBefore(card, cards().filter((other) => other !== card)[index] ?? null);
  tellChange();
}

/** @type {(card: HTMLElement, index: number) => void} */
function move(card, index) {
  const count = cards().length;
  const place = Math.min(Math.max(index, 0), count - 1);
  putAt(card, place);
  news.textContent = fill(news.dataset.moved, nameOf(card), place + 1, count);
}

function showRemoved() {
  const latest = removed.at(-1);
  removedNotice.hidden = !latest;
  news.textContent = latest ? fill(news.dataset.removed, nameOf(latest.card)) : '';
  find('span', removedNotice).textContent = news.textContent;
}

/** @param {HTMLElement} card */
function remove(card) {
  removed.push({ card, index: cards().indexOf(card) });
  card.remove();
  tellChange();
  showRemoved();
  find('button', removedNotice).focus();
}

function undoRemoval() {
  const latest = removed.pop();
  if (!latest) return;
  putAt(latest.card, latest.index);
  showRemoved();
  find('.field-name', latest.card).focus();
}

/** @param {Field} field */
function cardFor(field) {
  const card = createCard(field);
  for (const [action, step] of Object.entries({ up: -1, down: 1 })) {
    const button = find(`[data-action="${action}"]`, card);
    button.addEventListener('click', () => {
      move(card, cards().indexOf(card) + step);
      // Moving an element takes the focus from it.
      button.focus();
    });
  }

  find('[data-action="remove"]', card).addEventListener('click', () => remove(card));
  makeDraggable(card, (dragged) => move(dragged, cards().indexOf(card)));
  return card;
}

function add() {
  const card = cardFor(asField({ id: newId(), type: newType.value }, 0));
  putAt(card, cards().length);
  openCard(card);
  controlOf(card, 'label').focus();
}

/** @param {unknown} saved */
export function showFields(saved) {
  const fields = Array.isArray(saved) ? saved.map(asField) : [];
  /** @type {(field: Field, index: number) => Field} */
  const withOwnId = (field, index) =>
    fields.findIndex((other) => other.id === field.id) < index ? { ...field, id: newId() } : field;
  list.replaceChildren(...fields.map(withOwnId).map(cardFor));
}

export const readFields = () => cards().map(readCard);

export function checkFields() {
  setValidity(newType, cards().length > 0 && cards().length <= LIMITS.fields);
  cards().forEach(checkCard);
}

find('#add').addEventListener('click', add);
find('button', removedNotice).addEventListener('click', undoRemoval);

// Bootstrap also puts this on the panel itself, where ARIA does not allow it.
jQuery(list).on('shown.bs.collapse hidden.bs.collapse', ({ target }) => target.removeAttribute('aria-expanded'));
