import { entriesIn, hostOf } from '../../hosts.js';

const field = /** @type {HTMLTextAreaElement} */ (document.querySelector('#hosts'));
const message = field.closest('[data-not-a-host]')?.getAttribute('data-not-a-host');

field.addEventListener('input', () => {
  const wrong = entriesIn(field.value).find((entry) => !hostOf(entry));
  field.setCustomValidity(wrong ? `${message} ${wrong}` : '');
});
