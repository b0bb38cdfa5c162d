import { element } from '../../../Platform.Pages/Browser/dom.js';
import { word } from '../../../Platform.Admin/Browser/words.js';
import { allFields, isTickable } from './fields.js';
import { isPutAway, reveal } from './sections.js';

/** @type {Map<Element, () => void>} Each marked field, with what removes its mark. */
const marks = new Map();

/** @type {Set<Element>} */
const ownMessages = new Set();

/** Messages that come with the app's HTML are the app's to show and hide. */
export function keepOwnMessages() {
  for (const message of document.querySelectorAll('.error-message')) ownMessages.add(message);
}

export function showFirstError() {
  const holder = document.querySelector('.has-error');
  if (!holder) return;
  reveal(holder.firstElementChild ?? holder);
  const controls = /** @type {NodeListOf<HTMLElement>} */ (holder.querySelectorAll('input, select, textarea, button'));
  [...controls].find((control) => control.checkVisibility())?.focus();
}

export function clearErrors() {
  for (const clear of [...marks.values()]) clear();
  // Older apps mark fields by hand, with the same classes.
  for (const message of document.querySelectorAll('.error-message')) {
    if (!ownMessages.has(message)) message.remove();
  }
  document
    .querySelectorAll('.has-error, .highlight-flash')
    .forEach((marked) => marked.classList.remove('has-error', 'highlight-flash'));
}

/**
 * @param {HTMLElement} input
 * @param {{ message?: string, isValid?(event: Event): unknown }} [options] `isValid` is asked at each later edit, to clear the error.
 */
export function addErrorMessage(input, { message, isValid } = {}) {
  marks.get(input)?.();
  // A message inside an input group or a label would break their line.
  const holder = (input.closest('.input-group, label') ?? input).parentElement;
  const text = element(
    'p',
    { className: 'error-message help-block', role: 'alert' },
    message ?? input.dataset.svValidationErrorMsg ?? word('AppSettings.Invalid'),
  );
  const listening = new AbortController();

  function clear() {
    listening.abort();
    text.remove();
    input.ariaInvalid = null;
    if (!holder?.querySelector('.error-message')) holder?.classList.remove('has-error');
    marks.delete(input);
  }

  holder?.classList.add('has-error');
  holder?.append(text);
  input.ariaInvalid = 'true';
  marks.set(input, clear);
  for (const type of ['input', 'change'])
    input.addEventListener(type, (event) => (isValid?.(event) ?? true) && clear(), { signal: listening.signal });
}

/**
 * Browsers do not validate hidden inputs, on which apps also put `required`.
 * @param {import('./fields.js').Field} field
 */
const faultOf = (field) =>
  field.required && !isTickable(field) && !field.value.trim() ? word('AppSettings.Required') : field.validationMessage;

/** @param {import('./fields.js').Field} field */
const canBeEdited = (field) => !field.matches(':disabled') && !field.closest('[inert]') && !isPutAway(field);

/** Skips disabled and hidden blocks, or a form with a required field in each could never be saved. */
const faultyFields = () => allFields().filter((field) => faultOf(field) && canBeEdited(field));

export const hasNoFaults = () => faultyFields().length === 0;

/** @param {import('./fields.js').Field} field */
function mark(field) {
  if (marks.has(field)) return;
  addErrorMessage(field, {
    message: field.dataset.svValidationErrorMsg ?? faultOf(field),
    isValid: () => !faultOf(field),
  });
}

/** @param {EventTarget | null} edited */
export function markIfFaulty(edited) {
  const field = faultyFields().find((each) => each === edited);
  if (field) mark(field);
}

export function validate() {
  const faulty = faultyFields();
  faulty.forEach(mark);
  return faulty.length === 0;
}
