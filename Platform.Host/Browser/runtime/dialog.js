// Envision's modal dialog: an element with the class env-modal-dialog, shown by adding a class.

const SHOWN = 'env-modal-dialog--show';

/** @typedef {HTMLElement & { returnFocusTo?: Element | null }} Dialog */

/**
 * @param {string | Element | null} target An element or a selector.
 * @param {string} [action] `show`, `hide` or `toggle`.
 */
export function dialog(target, action = 'toggle') {
  const element = /** @type {Dialog | null} */ (typeof target === 'string' ? document.querySelector(target) : target);
  if (!element) return;
  const shown = element.classList.toggle(SHOWN, action === 'toggle' ? undefined : action === 'show');
  element.setAttribute('aria-hidden', String(!shown));
  if (shown) {
    Object.assign(element, { returnFocusTo: document.activeElement, tabIndex: -1 }).focus();
  } else if (element.returnFocusTo instanceof HTMLElement) {
    element.returnFocusTo.focus();
  }
}

export function followDialogButtons() {
  document.addEventListener('click', ({ target }) => {
    if (!(target instanceof Element)) return;
    dialog(target.closest('[data-modal-dialog]')?.getAttribute('data-target') ?? null, 'show');
    dialog(target.closest('[data-modal-dialog-dismiss]')?.closest('.env-modal-dialog') ?? null, 'hide');
  });
  document.addEventListener('keydown', ({ key }) => key === 'Escape' && dialog(`.${SHOWN}`, 'hide'));
}
