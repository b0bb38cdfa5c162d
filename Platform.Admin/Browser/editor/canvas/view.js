import { find } from '../../../../Platform.Pages/Browser/dom.js';
import { store } from '../draft/store.js';
import { server } from '../saving/server.js';

// The canvas is the page in its own template, in a frame of the same origin. EditMarks.cs puts the marks in it.

export const sheet = find(document, '[data-sheet]', HTMLElement);

export const view = {
  /** @type {HTMLIFrameElement | undefined} */
  frame: undefined,
  /** Empty until the first has loaded. */
  page: document.implementation.createHTMLDocument(),
};

/** @type {(selector: string, root?: ParentNode) => HTMLElement[]} */
export const all = (selector, root = view.page) => /** @type {HTMLElement[]} */ ([...root.querySelectorAll(selector)]);

/** @type {(id: string | null, root?: ParentNode) => HTMLElement | undefined} */
export const elementOf = (id, root) => (id === null ? undefined : all(`[data-edit-block="${id}"]`, root)[0]);

/**
 * What a list's blocks come before. There is none if the template leaves the area out, or uses `page.portlets`.
 * @type {(list: string) => HTMLElement | undefined}
 */
export const slotOf = (list) => all(`[data-edit-slot="${list}"]:not([data-edit-flat])`)[0];

/** @param {string} area */
export const inheritedElements = (area) => all(`[data-edit-inherited="${area}"]`);

/** @param {string} area */
export const isShown = (area) => all(`[data-edit-slot="${area}"]`).length > 0;

/** The page above that an area comes from, unless this page has its own. @param {string} area */
export const sourceOf = (area) => (store.draft.areas[area] ? undefined : server.state.above[area]);

/** @param {string} area */
export const takesBlocks = (area) => isShown(area) && !sourceOf(area);

export const hasFocus = () => view.frame !== undefined && document.activeElement === view.frame;

/** @param {HTMLElement | undefined} target */
export function reveal(target) {
  if (!target || !view.frame) return;
  const { top, bottom } = target.getBoundingClientRect();
  const height = view.frame.clientHeight;
  const coversView = top <= 0 && bottom >= height;
  if (!coversView) target.scrollIntoView({ block: 'nearest', behavior: 'instant' });
}

export function focusSelected() {
  const target = elementOf(store.selected);
  reveal(target);
  view.frame?.focus();
  target?.focus({ preventScroll: true });
}

/**
 * Holds the selected block still while the canvas changes its width, or its document.
 * @param {() => void} change
 */
export function keepingPlace(change) {
  const before = elementOf(store.selected)?.getBoundingClientRect();
  const wasInView = before && before.bottom > 0 && before.top < sheet.clientHeight;
  change();

  const after = elementOf(store.selected);
  if (!wasInView || !after) return;
  view.page.defaultView?.scrollBy({ top: after.getBoundingClientRect().top - before.top, behavior: 'instant' });
  if (after.getBoundingClientRect().top > sheet.clientHeight - 40) reveal(after);
}

/** Holds the page still when a banner or a row of tools above it comes or goes. */
export function holdStillBelowTopBar() {
  const bar = find(document, '.editor-top', HTMLElement);
  let height = bar.offsetHeight;
  new ResizeObserver(() => {
    view.page.defaultView?.scrollBy({ top: bar.offsetHeight - height, behavior: 'instant' });
    height = bar.offsetHeight;
  }).observe(bar);
}
