/** @type {(selector: string, root?: ParentNode) => any} */
export const find = (selector, root = document) => root.querySelector(selector);

/**
 * Fills in a text that came with the page.
 * @type {(text: string | undefined, ...values: unknown[]) => string}
 */
export const fill = (text = '', ...values) => text.replace(/\{(\d)\}/g, (_, index) => String(values[index]));

/**
 * Marks a control that is not valid, until it is.
 * @type {(control: HTMLElement, isValid: () => boolean, message?: string) => boolean}
 */
export function check(control, isValid, message = control.dataset.error) {
  if (isValid()) return true;
  /** @type {any} */ (window).sv.addErrorMessage(control, { message, isValid });
  return false;
}
