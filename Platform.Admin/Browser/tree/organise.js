import { copyDialog, isFile, moveDialog, trashDialog } from './dialogs.js';
import { Notice } from './notice.js';
import { readSection } from './server.js';

/** @import { Item, Outcome } from './server.js' */

/** @type {Record<string, { dialog: import('./dialogs.js').Dialog, next(item: Item, outcome: Outcome): string }>} */
const ACTIONS = {
  move: { dialog: moveDialog, next: () => location.pathname },
  copy: { dialog: copyDialog, next: (_, copy) => `/admin/pages/${copy.id}` },
  trash: {
    dialog: trashDialog,
    next: (item) => (isFile(item) ? '/admin/files' : `/admin/pages?reveal=${item.parent}`),
  },
};

/**
 * The tree's own dialogs, for the buttons on a page's Organise screen.
 * @param {HTMLElement} root
 */
export function setUpOrganise(root) {
  const notice = new Notice(root);

  /** @param {string} action */
  async function run(action) {
    const { dialog, next } = ACTIONS[action];
    const section = await readSection(root.dataset.organise ?? '');
    const outcome = await dialog(section, true);
    if (outcome) location.assign(next(section.item, outcome));
  }

  for (const button of root.querySelectorAll('button')) {
    button.addEventListener('click', () => run(button.dataset.action ?? '').catch(notice.fail));
  }
}
