import { element } from '../../../../Platform.Pages/Browser/dom.js';
import { word } from '../../words.js';
import { button, openDialog } from '../../controls.js';

/**
 * For an editor who signs in at the identity provider. That happens in another tab, so that this one keeps its work.
 * @param {() => void} afterwards
 */
export function askToSignInAtProvider(afterwards) {
  const link = element(
    'a',
    { className: 'button primary', href: '/admin/sign-in/provider', target: '_blank' },
    word('Editor.SignInInNewTab'),
  );
  const dialog = openDialog(
    word('Editor.SignInAgain'),
    'narrow',
    element(
      'div',
      { className: 'stack' },
      element('p', { className: 'quiet' }, word('Editor.SignInHint')),
      element('div', { className: 'buttons' }, link, button(word('Editor.HaveSignedIn'), goOn)),
    ),
  );

  function goOn() {
    dialog.close();
    afterwards();
  }

  async function goOnIfSignedIn() {
    const answer = await fetch('/admin/account', { redirect: 'manual' }).catch(() => undefined);
    if (answer?.ok && dialog.open) goOn();
  }

  addEventListener('focus', goOnIfSignedIn);
  dialog.addEventListener('close', () => removeEventListener('focus', goOnIfSignedIn));
}
