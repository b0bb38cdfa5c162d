import { element } from '../shared/dom.js';
import { allFields, isTickable } from './fields.js';

/** @type {Map<Element, () => void>} Each marked field, with what removes its mark. */
const marks = new Map();

export function clearErrors() {
  for (const clear of [...marks.values()]) clear();
  // Older apps mark fields by hand, with the same classes.
  document.querySelectorAll('.error-message').forEach((message) => message.remove());
  document.querySelectorAll('.has-error, .highlight-flash').forEach((marked) => marked.classList.remove('has-error', 'highlight-flash'));
}

/**
 * @param {HTMLElement} input
 * @param {{ message?: string, isValid?(event: Event): unknown }} [options] `isValid` is asked at each later edit, to clear the error.
 */
export function addErrorMessage(input, { message, isValid } = {}) {
  marks.get(input)?.();
  const holder = input.parentElement;
  const text = element('p', { className: 'error-message help-block', role: 'alert' }, message ?? input.dataset.svValidationErrorMsg ?? 'This value is not valid.');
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
  for (const type of ['input', 'change']) input.addEventListener(type, (event) => (isValid?.(event) ?? true) && clear(), { signal: listening.signal });
}

/**
 * Browsers do not validate hidden inputs, on which apps also put `required`.
 * @param {import('./fields.js').Field} field
 */
const faultOf = (field) => (field.required && !isTickable(field) && !field.value.trim() ? 'This field is required.' : field.validationMessage);

/** Skips disabled blocks, or a form with a required field in each could never be saved. */
export function validate() {
  const faulty = allFields().filter((field) => !field.matches(':disabled') && !field.closest('[inert]') && faultOf(field));
  for (const field of faulty.filter((each) => !marks.has(each))) {
    addErrorMessage(field, { message: field.dataset.svValidationErrorMsg ?? faultOf(field), isValid: () => !faultOf(field) });
  }
  return faulty.length === 0;
}
