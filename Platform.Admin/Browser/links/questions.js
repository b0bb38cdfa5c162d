// Asks before a form is sent. On the form or its button, `data-confirm` is a plain question, and `data-warns` names a
// handler of /admin/warnings, whose answer takes that question's place if there is more to tell.
import { confirmWarning, readWarning, unchecked } from './warning.js';

const FIELDS = ['id', 'restricted', 'readers', 'publishAt', 'unpublishAt', 'target'];

/** @type {HTMLFormElement | undefined} */
let approved;
let isAsking = false;

/** @param {string | undefined} question */
const isConfirmed = (question) => !question || confirm(question);

/** @type {(form: HTMLFormElement, button: HTMLElement | null, marks: DOMStringMap) => Promise<boolean>} */
async function ask(form, button, marks) {
  const fields = new FormData(form);
  const values = Object.fromEntries(FIELDS.map((name) => [name, fields.get(name)?.toString()]));
  const change = marks.warns ?? '';
  const warning = await readWarning(change, { ...values, id: marks.node ?? values.id }).catch((error) =>
    change === 'Publish' || marks.confirm ? null : unchecked(button?.textContent ?? '', error),
  );
  if (!warning) return isConfirmed(marks.confirm);

  // A link node's only finding is about the form that is already open.
  return confirmWarning(warning, change === 'Publish' ? () => {} : undefined);
}

/**
 * Sends a form whose question has been answered.
 * @type {(form: HTMLFormElement, button: HTMLElement | null) => void}
 */
function send(form, button) {
  approved = form;
  form.requestSubmit(button);
  approved = undefined;
}

/** @param {SubmitEvent} event */
async function askFirst(event) {
  const form = /** @type {HTMLFormElement} */ (event.target);
  if (form === approved) return;

  const marks = { ...form.dataset, ...event.submitter?.dataset };
  if (!marks.warns) {
    if (!isConfirmed(marks.confirm)) event.preventDefault();
    return;
  }

  event.preventDefault();
  if (isAsking) return;
  isAsking = true;
  const goesAhead = await ask(form, event.submitter, marks).finally(() => (isAsking = false));
  if (goesAhead) send(form, event.submitter);
}

// In the capturing phase, so that a form's own handlers see whether it was declined.
export const askBeforeSending = () => document.addEventListener('submit', askFirst, true);
