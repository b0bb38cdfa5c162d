// The plain form of a folder, an archive, a link or a file. Most of these change at once, so it is not autosaved.
import { find } from '../../../Platform.Pages/Browser/dom.js';
import { word } from '../words.js';
import { hideBanner, showBanner } from './banners.js';
import { fieldsOf, showValues, valueOf } from './fields.js';
import { dropCopy, keepCopy, offerRecovery } from './saving/local-copy.js';
import { fetchState } from './saving/server.js';
import { askToSignIn } from './saving/sign-in.js';
import { setup } from './setup.js';

const form = find(document, '[data-node-form]', HTMLFormElement);
const token = find(form, '[name=__RequestVerificationToken]', HTMLInputElement);
const stored = setup.state.draft.fields;
let mayLeave = false;

/** @returns {Record<string, string>} */
function editedValues() {
  // The comment to a reviewer is no part of the draft.
  const values = fieldsOf(form)
    .filter((field) => field.name in stored)
    .map((field) => [field.name, valueOf(field)]);
  return Object.fromEntries(values.filter(([name, value]) => value !== stored[name].replaceAll('\r\n', '\n')));
}

function keep() {
  const values = editedValues();
  if (Object.keys(values).length > 0) keepCopy(values);
  else dropCopy();
}

/**
 * Posting would leave the page, so first make sure that the post will be let in.
 * @param {HTMLElement | null} submitter
 */
async function submitIfPossible(submitter) {
  const answer = await fetchState();
  if ('cause' in answer) {
    const retry = () => submitIfPossible(submitter);
    const signIn = { label: word('Editor.SignInAgain'), run: () => askToSignIn(retry) };
    hideBanner('fault');
    showBanner(
      'fault',
      'error',
      word('Editor.NotSavedBecause', answer.cause),
      answer.kind === 'signedOut' ? [signIn] : [],
    );
    return;
  }

  token.value = answer.state.token;
  mayLeave = true;
  dropCopy();
  // The question has been answered already.
  submitter?.removeAttribute('data-confirm');
  submitter?.removeAttribute('data-warns');
  form.requestSubmit(submitter);
}

form.addEventListener('input', keep);
form.addEventListener('submit', (event) => {
  if (mayLeave || event.defaultPrevented) return;
  event.preventDefault();
  submitIfPossible(event.submitter);
});

offerRecovery(
  (values) => Object.keys(values).some((name) => values[name] !== stored[name]),
  (values) => {
    showValues(form, values);
    keep();
  },
);

// A form that was refused comes back with what was typed.
keep();
