import { element, find } from '../../../Platform.Pages/Browser/dom.js';
import { button } from '../controls.js';

/** @typedef {{ label: string, run: () => unknown }} Action */

const TOAST_MILLISECONDS = 7000;

const holder = find(document, '[data-banners]', HTMLElement);
const spoken = element('div', { className: 'visually-hidden', ariaLive: 'polite' });
const toasts = element('div', { className: 'toasts', role: 'status' });
spoken.dataset.announcements = '';
document.body.append(spoken, toasts);

/** @type {Map<string, HTMLElement>} */
const banners = new Map();

/** @type {(text: string, actions: Action[]) => HTMLElement[]} */
const contentOf = (text, actions) => [element('p', {}, text), ...actions.map(({ label, run }) => button(label, run))];

/** @param {string} name */
export function hideBanner(name) {
  banners.get(name)?.remove();
  banners.delete(name);
}

/**
 * A message that stays in view until it is hidden, or another of the same name takes its place.
 * @type {(name: string, tone: 'error' | 'warn' | 'note', text: string, actions?: Action[], quote?: string | null) => void}
 */
export function showBanner(name, tone, text, actions = [], quote = null) {
  const banner = element('div', { className: `banner ${tone}` }, ...contentOf(text, actions));
  if (quote) banner.firstChild?.after(element('blockquote', { className: 'review-comment' }, quote));
  const present = banners.get(name);

  // A screen reader would say it again at each retry.
  if (present?.isEqualNode(banner)) return;

  if (present) present.replaceWith(banner);
  else holder.append(banner);
  banners.set(name, banner);
}

/**
 * Says to a screen reader what others can see.
 * @param {string} text
 */
export const announce = (text) => spoken.replaceChildren(element('p', {}, text));

export const hideToast = () => toasts.replaceChildren();

/** @type {(text: string, ...actions: Action[]) => void} */
export function toast(text, ...actions) {
  const shown = element('div', { className: 'toast' }, ...contentOf(text, actions));
  toasts.replaceChildren(shown);
  setTimeout(() => shown.remove(), TOAST_MILLISECONDS);
}
