import { computePosition, flip, offset, shift } from '@floating-ui/dom';
import { element } from '../../../Platform.Pages/Browser/dom.js';
import { moveFocus } from '../text/roving-focus.js';
import { icon } from './icons.js';

/**
 * @typedef {object} MenuItem A link, or else a command.
 * @property {string} label
 * @property {import('./icons.js').IconName} icon
 * @property {string} [href]
 * @property {string} [target]
 * @property {() => unknown} [run]
 */

/** @type {(item: MenuItem, close: () => void) => HTMLElement} */
function entry({ label, icon: name, href, target = '', run }, close) {
  const control = href ? element('a', { href, target }) : element('button', { type: 'button' });
  Object.assign(control, { role: 'menuitem', tabIndex: -1 });
  control.append(icon(name), label);
  control.addEventListener('click', () => {
    close();
    run?.();
  });
  return control;
}

/**
 * Makes a button open a menu.
 * @type {(opener: HTMLButtonElement, items: () => MenuItem[]) => void}
 */
export function attachMenu(opener, items) {
  const menu = element('div', { className: 'editor-menu', role: 'menu', popover: 'auto', ariaLabel: opener.ariaLabel });
  const entries = () => /** @type {HTMLElement[]} */ ([...menu.children]);

  function close() {
    menu.hidePopover();
    opener.focus();
  }

  async function show() {
    const middleware = [offset(6), flip(), shift({ padding: 8 })];
    const { x, y } = await computePosition(opener, menu, { placement: 'bottom-end', strategy: 'fixed', middleware });
    Object.assign(menu.style, { left: `${x}px`, top: `${y}px` });
    entries()[0]?.focus();
  }

  menu.addEventListener('beforetoggle', ({ newState }) => {
    if (newState !== 'open') return;
    menu.replaceChildren(...items().map((item) => entry(item, close)));
    requestAnimationFrame(show);
  });
  menu.addEventListener('keydown', (event) => {
    moveFocus(event, entries(), 'ArrowUp', 'ArrowDown');
    if (event.key !== 'Escape' && event.key !== 'Tab') return;
    event.stopPropagation();
    close();
  });

  // A click in the canvas is in another document, which does not dismiss a popover.
  addEventListener('blur', () => menu.hidePopover());
  Object.assign(opener, { popoverTargetElement: menu, ariaHasPopup: 'menu' });
  document.body.append(menu);
}
