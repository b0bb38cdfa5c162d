import { find } from '../../Platform.Pages/Browser/dom.js';
import { pickers } from './pickers.js';

/**
 * An address that is typed, or filled in by choosing a page or a file. The hidden field has the id of what was chosen.
 * @param {HTMLElement} root
 */
export function setUpAddressField(root) {
  const typed = find(root, 'input:not([type=hidden])', HTMLInputElement);
  const picked = find(root, 'input[type=hidden]', HTMLInputElement);

  typed.addEventListener('input', () => (picked.value = ''));
  find(root, 'button', HTMLButtonElement).addEventListener('click', async () => {
    const choice = await pickers.pick({ source: 'links', types: [], external: false, current: picked.value });
    if (!choice?.url) return;

    typed.value = decodeURI(choice.url);
    picked.value = choice.id;
    typed.focus();
  });
}
