// Runs a page's passkey form, in the admin UI and on the site. The form stays hidden where passkeys cannot work.
import { element, find } from '../../../Platform.Pages/Browser/dom.js';
import { hasPasskeys, passkeyAnswer } from './passkey-answer.js';

/** @param {HTMLFormElement} form */
async function send(form) {
  const failure = find(form, '[data-failure]', HTMLElement);
  const fields = Object.fromEntries([...new FormData(form)].map(([name, value]) => [name, String(value)]));
  const ceremony = form.dataset.passkey === 'create' ? 'create' : 'get';
  failure.hidden = true;
  try {
    const answer = await passkeyAnswer(ceremony, form.dataset.prompt ?? '', fields);
    form.append(...Object.entries(answer).map(([name, value]) => element('input', { type: 'hidden', name, value })));
    form.submit();
  } catch {
    failure.role = 'alert';
    failure.hidden = false;
  }
}

const form = document.querySelector('form[data-passkey]');
if (form instanceof HTMLFormElement && hasPasskeys()) {
  document.querySelector('[data-without-passkeys]')?.remove();
  form.hidden = false;
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    send(form);
  });
}
