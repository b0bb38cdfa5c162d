import { element } from '../../../../Platform.Pages/Browser/dom.js';
import { word } from '../../words.js';
import { button, labelled, openDialog } from '../../controls.js';
import { hasPasskeys, passkeyAnswer } from '../../sign-in/passkey-answer.js';
import { setup } from '../setup.js';
import { askToSignInAtProvider } from './provider-sign-in.js';

const ADDRESS = '/admin/sign-in';

/** @param {Response} response */
const documentOf = async (response) => new DOMParser().parseFromString(await response.text(), 'text/html');

/** @typedef {{ isDone?: boolean, reason?: string, ticket?: string, offersPasskey?: boolean }} Outcome */

/** @type {(page: Document, name: string) => string} */
const fieldOf = (page, name) => page.querySelector(`[name=${name}]`)?.getAttribute('value') ?? '';

// Someone who must first set up a second factor is sent on too, but is not signed in.
async function outcomeOfRedirect() {
  const isDone = (await fetch('/admin/account', { redirect: 'manual' })).ok;
  return { isDone, reason: word('Editor.SetUpSecondFactor') };
}

/**
 * Sends a step of the ordinary sign-in form.
 * @type {(fields: Record<string, string>, withPasskey: boolean) => Promise<Outcome>}
 */
async function submit(fields, withPasskey) {
  const token = fieldOf(await documentOf(await fetch(ADDRESS)), '__RequestVerificationToken');
  const sent = { ...fields, __RequestVerificationToken: token };
  const answer = withPasskey ? await passkeyAnswer('get', `${ADDRESS}?handler=Passkey`, sent) : {};
  const body = new URLSearchParams({ ...sent, ...answer });
  const response = await fetch(ADDRESS, { method: 'POST', body, redirect: 'manual' });
  if (response.type === 'opaqueredirect') return outcomeOfRedirect();

  const page = await documentOf(response);
  const refusal = page.querySelector('[role=alert]')?.textContent;
  return {
    reason: response.ok ? undefined : (refusal ?? word('Editor.OddAnswer', response.status)),
    ticket: fieldOf(page, 'ticket'),
    offersPasskey: page.querySelector('[data-passkey]') !== null,
  };
}

/**
 * Lets the editor sign in again without leaving the page.
 * @param {() => void} afterwards
 */
export function askToSignIn(afterwards) {
  if (setup.usesProvider) return askToSignInAtProvider(afterwards);

  const name = element('input', { value: setup.user, required: true, autocomplete: 'username' });
  const password = element('input', {
    type: 'password',
    required: true,
    autocomplete: 'current-password',
    autofocus: true,
  });
  const code = element('input', { required: true, autocomplete: 'one-time-code' });
  const firstStep = [labelled(word('Editor.UserName'), name), labelled(word('Editor.Password'), password)];
  const secondStep = [labelled(word('Editor.Code'), code)];
  const fields = element('div', { className: 'stack' }, ...firstStep);
  const passkey = Object.assign(
    button(word('Editor.UsePasskey'), () => send(true)),
    { hidden: true },
  );
  const result = element('div', { role: 'alert' });
  const form = element(
    'form',
    { className: 'stack' },
    element('p', { className: 'quiet' }, word('Editor.SignInHint')),
    fields,
    result,
    element(
      'div',
      { className: 'buttons' },
      element('button', { className: 'primary' }, word('Editor.SignIn')),
      passkey,
      button(word('Common.Cancel'), () => dialog.close()),
    ),
  );
  const dialog = openDialog(word('Editor.SignInAgain'), 'narrow', form);
  let ticket = '';

  /** @param {Outcome} outcome */
  function show(outcome) {
    result.replaceChildren(outcome.reason ? element('p', { className: 'message error' }, outcome.reason) : '');
    if (outcome.ticket === undefined) return;

    ticket = outcome.ticket;
    passkey.hidden = !(outcome.offersPasskey && hasPasskeys());
    fields.replaceChildren(...(ticket ? secondStep : firstStep));
    (ticket ? code : password).focus();
  }

  /** @param {boolean} withPasskey */
  async function send(withPasskey) {
    /** @type {Record<string, string>} */
    const entered = ticket ? { ticket, code: code.value } : { name: name.value, password: password.value };
    const failure = word(withPasskey ? 'Editor.NoPasskey' : 'Editor.Unreachable');
    /** @type {Outcome} */
    const outcome = await submit(entered, withPasskey).catch(() => ({ reason: failure }));
    if (!outcome.isDone) return show(outcome);

    dialog.close();
    afterwards();
  }

  form.addEventListener('submit', (event) => {
    event.preventDefault();
    send(false);
  });
}
