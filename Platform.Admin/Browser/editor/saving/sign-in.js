import { element } from '../../../../Platform.Pages/Browser/dom.js';
import { word } from '../../words.js';
import { button, labelled, openDialog } from '../../controls.js';
import { setup } from '../setup.js';

const ADDRESS = '/admin/sign-in';

/** @param {Response} response */
const documentOf = async (response) => new DOMParser().parseFromString(await response.text(), 'text/html');

/**
 * Sends the ordinary sign-in form.
 * @type {(name: string, password: string) => Promise<string | undefined>} Gives the reason if it fails.
 */
async function submit(name, password) {
  try {
    const form = await documentOf(await fetch(ADDRESS));
    const token = form.querySelector('[name=__RequestVerificationToken]')?.getAttribute('value') ?? '';
    const body = new URLSearchParams({ name, password, __RequestVerificationToken: token });
    const response = await fetch(ADDRESS, { method: 'POST', body, redirect: 'manual' });
    if (response.type === 'opaqueredirect') return undefined;

    const refusal = (await documentOf(response)).querySelector('[role=alert]');
    return refusal?.textContent ?? word('Editor.OddAnswer', response.status);
  } catch {
    return word('Editor.Unreachable');
  }
}

/**
 * Lets the editor sign in again without leaving the page.
 * @param {() => void} afterwards
 */
export function askToSignIn(afterwards) {
  const name = element('input', { value: setup.user, required: true, autocomplete: 'username' });
  const password = element('input', {
    type: 'password',
    required: true,
    autocomplete: 'current-password',
    autofocus: true,
  });
  const result = element('div', { role: 'alert' });
  const form = element(
    'form',
    { className: 'stack' },
    element('p', { className: 'quiet' }, word('Editor.SignInHint')),
    labelled(word('Editor.UserName'), name),
    labelled(word('Editor.Password'), password),
    result,
    element(
      'div',
      { className: 'buttons' },
      element('button', { className: 'primary' }, word('Editor.SignIn')),
      button(word('Common.Cancel'), () => dialog.close()),
    ),
  );
  const dialog = openDialog(word('Editor.SignInAgain'), 'narrow', form);

  form.addEventListener('submit', async (event) => {
    event.preventDefault();
    const reason = await submit(name.value, password.value);
    if (reason) return result.replaceChildren(element('p', { className: 'message error' }, reason));

    dialog.close();
    afterwards();
  });
}
