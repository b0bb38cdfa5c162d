import router from '@sitevision/api/common/router';
import { hint, word } from '../../shared/block.js';
import { html } from '../../shared/html.js';
import { controlId, fieldView, idOf } from './field-view.js';

/** @typedef {import('./entries.js').Entry} Entry */
/** @typedef {import('./settings.js').Form} Form */

/**
 * @typedef {object} Refusal
 * @property {string} [message] Left out if the fields' errors say it all.
 * @property {string} [text] What the visitor wrote that no field can show.
 * @property {boolean} [withoutTrap]
 */

/** A field that nobody sees. Programs fill it in, and browsers have no saved value for its name. */
export const TRAP = 'remarks';

/**
 * The fragment scrolls to the outcome and moves the focus there, without a script.
 * @param {string} route
 */
export const outcomeUrl = (route) => `${router.getUrl(route)}#${idOf('outcome')}`;

/** @type {(form: Form, content: unknown) => string} */
function whole(form, content) {
  const heading = form.heading && html`<h2 class="pf-heading" id="${idOf('heading')}">${form.heading}</h2>`;
  return html`<div class="pf pf-form" id="${idOf('top')}">${heading}${content}</div>`.text;
}

/** @param {Entry} entry */
function errorLink({ field, error }) {
  const colon = !/[.:!?]$/.test(field.label) && ':';
  return html`<li><a href="#${controlId(field)}">${field.label}</a>${colon} ${error}</li>`;
}

/** @type {(entries: Entry[], refusal: Refusal) => unknown} */
function summary(entries, { message, text }) {
  const links = entries.filter((entry) => entry.error).map(errorLink);
  return html`<div class="pf-form-summary" id="${idOf('outcome')}" role="alert" tabindex="-1">
    <p class="pf-form-title">${word('notSent')}</p>
    ${message && html`<p>${message}</p>`}
    ${text && html`<blockquote>${text}</blockquote>`}
    ${links.length > 0 && html`<p>${word('correct')}</p><ul>${links}</ul>`}
  </div>`;
}

const trap = () => html`<label hidden>${word('trap')} <input name="${TRAP}" tabindex="-1" autocomplete="off"></label>`;

/** @type {(form: Form, entries: Entry[], ticket: string, refusal?: Refusal) => string} */
export function formView(form, entries, ticket, refusal) {
  const name = form.heading && html` aria-labelledby="${idOf('heading')}"`;
  // A browser sends a half-written date as nothing at all, so only its own check can catch that.
  const unchecked = form.fields.every((field) => field.type !== 'date') && ' novalidate';
  const content = html`<form method="post" action="${outcomeUrl('/')}"${name}${unchecked}>
    ${refusal && summary(entries, refusal)}
    ${entries.map(fieldView)}
    ${!refusal?.withoutTrap && trap()}
    <input type="hidden" name="ticket" value="${ticket}">
    <button type="submit">${form.buttonText}</button>
    ${hint(word('preview'))}
  </form>`;
  return whole(form, content);
}

/** @param {Form} form */
export function thanksView(form) {
  const content = html`<div class="pf-form-thanks" id="${idOf('outcome')}" role="status" tabindex="-1">
      <p>${form.thanks}</p>
      ${hint(word('previewSent'))}
    </div>
    <p><a href="${router.getUrl('/')}#${idOf('top')}">${word('again')}</a></p>`;
  return whole(form, content);
}

/** @param {Form} form */
export const headingView = (form) => whole(form, null);

/** @param {Form} form */
export const brokenView = (form) => whole(form, [html`<p>${word('broken')}</p>`, hint(word('brokenHint'))]);
