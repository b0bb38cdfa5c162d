/** @typedef {HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement} Field */

/** @type {(field: Field) => field is HTMLInputElement} */
const isBox = (field) => field.type === 'checkbox';

/** @param {HTMLFormElement} form */
export const fieldsOf = (form) =>
  /** @type {Field[]} */ ([...form.elements]).filter(
    (field) => field.name && field.type !== 'hidden' && field.matches('input, textarea, select'),
  );

/** @param {Field} field */
export const valueOf = (field) => (isBox(field) ? String(field.checked) : field.value);

/** @type {(form: HTMLFormElement, values: Record<string, string>) => void} */
export function showValues(form, values) {
  for (const field of fieldsOf(form)) {
    const value = values[field.name];
    if (value === undefined || value === valueOf(field)) continue;

    if (isBox(field)) field.checked = value === 'true';
    else field.value = value;

    // A picker shows its new value on this.
    field.dispatchEvent(new Event('change'));
  }
}
