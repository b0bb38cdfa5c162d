import { find } from '../../Platform.Pages/Browser/dom.js';

const INTERVAL_MILLISECONDS = 1500;
const MAX_ENTRIES = 1000;

/** @param {HTMLElement} root */
export function followLog(root) {
  const list = find(root, '.log', HTMLElement);
  const follow = find(root, '[data-follow]', HTMLInputElement);

  async function addNewEntries() {
    const url = new URL(location.href);
    url.searchParams.set('after', list.querySelector('li')?.dataset.id ?? '0');
    const response = await fetch(url, { headers: { 'X-Requested-With': 'XMLHttpRequest' } });
    if (!response.ok) return;

    // The server has rendered and encoded them, as it did the first ones.
    const entries = document.createRange().createContextualFragment(await response.text());
    list.prepend(entries);
    [...list.children].slice(MAX_ENTRIES).forEach((old) => old.remove());
    find(root, '.empty', HTMLElement).hidden = list.childElementCount > 0;
  }

  async function poll() {
    // A failure is most likely a restart, and the next round tries again.
    if (follow.checked && !document.hidden) await addNewEntries().catch(() => {});
    setTimeout(poll, INTERVAL_MILLISECONDS);
  }

  setTimeout(poll, INTERVAL_MILLISECONDS);
}
