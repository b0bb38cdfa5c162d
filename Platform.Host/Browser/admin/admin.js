import { setUpUpload } from './upload.js';

for (const form of document.forms) {
  if ('upload' in form.dataset) setUpUpload(form);
}

document.addEventListener('submit', (event) => {
  const question = event.submitter?.dataset.confirm ?? /** @type {HTMLFormElement} */ (event.target).dataset.confirm;
  if (question && !confirm(question)) event.preventDefault();
});

// The server writes UTC, as it does not know the reader's time zone.
for (const time of document.querySelectorAll('time')) {
  time.title = time.textContent ?? '';
  time.textContent = new Date(time.dateTime).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'medium' });
}
