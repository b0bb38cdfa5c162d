import { autoUpdate, computePosition, flip, offset, shift } from '@floating-ui/dom';
import { element } from '../../../Platform.Pages/Browser/dom.js';

/** @typedef {{ label: string, icon: Element, href?: string, run?: () => unknown, danger?: boolean }} Command */

/** @type {(command: Command, close: () => void) => HTMLElement} */
function menuItem({ label, icon, href, run, danger }, close) {
  const shared = { role: 'menuitem', tabIndex: -1, className: danger ? 'destroys' : '' };
  if (href) return element('a', { ...shared, href }, icon, label);
  const onclick = () => {
    close();
    run?.();
  };
  return element('button', { ...shared, type: 'button', onclick }, icon, label);
}

/** @type {(menu: HTMLElement, key: string) => HTMLElement | undefined} */
function itemFor(menu, key) {
  const items = /** @type {HTMLElement[]} */ ([...menu.querySelectorAll('[role=menuitem]')]);
  const at = items.findIndex((item) => item === document.activeElement);
  const index = { ArrowDown: (at + 1) % items.length, ArrowUp: at - 1, Home: 0, End: -1 }[key];
  return index === undefined ? undefined : items.at(index);
}

/** @type {(menu: HTMLElement, button: HTMLElement) => Promise<void>} */
async function place(menu, button) {
  const middleware = [offset(4), flip(), shift({ padding: 8, crossAxis: true })];
  const { x, y } = await computePosition(button, menu, { placement: 'bottom-end', strategy: 'fixed', middleware });
  Object.assign(menu.style, { left: `${x}px`, top: `${y}px` });
}

/**
 * @param {HTMLElement} button In a row of the tree, which gets the focus back.
 * @param {Command[][]} groups
 */
export function openMenu(button, groups) {
  const menu = element('div', { className: 'tree-menu', role: 'menu', popover: 'auto', ariaLabel: button.ariaLabel });

  function close() {
    menu.hidePopover();
    /** @type {HTMLElement | null} */ (button.closest('[role=treeitem]'))?.focus();
  }

  for (const commands of groups.filter((group) => group.length > 0)) {
    menu.append(element('div', { role: 'group' }, ...commands.map((command) => menuItem(command, close))));
  }

  menu.addEventListener('keydown', (event) => {
    const next = itemFor(menu, event.key);
    const closes = ['Escape', 'Tab'].includes(event.key);
    if (next || closes) event.preventDefault();
    if (closes) close();
    next?.focus();
  });

  button.closest('main')?.append(menu);
  menu.showPopover();
  button.ariaExpanded = 'true';
  const stopFollowing = autoUpdate(button, menu, () => place(menu, button));
  menu.addEventListener('toggle', () => {
    if (menu.matches(':popover-open')) return;
    stopFollowing();
    button.ariaExpanded = 'false';
    menu.remove();
  });
  itemFor(menu, 'Home')?.focus({ preventScroll: true });
}
