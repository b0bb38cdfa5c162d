/** @type {(selector: string, root?: ParentNode) => any} */
export const find = (selector, root = document) => root.querySelector(selector);

/**
 * Fills in a text that came with the page.
 * @type {(text: string | undefined, ...values: unknown[]) => string}
 */
export const fill = (text = '', ...values) => text.replace(/\{(\d)\}/g, (_, index) => String(values[index]));

/**
 * Makes it one of the browser's own rules, which the host checks. With those, it can show changes as they are typed.
 * @type {(control: HTMLInputElement, isValid: boolean) => void}
 */
export const setValidity = (control, isValid) =>
  control.setCustomValidity(isValid ? '' : String(control.dataset.error));
