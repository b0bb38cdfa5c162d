import { element, find } from '../../Platform.Pages/Browser/dom.js';
import { causeOf, errorMessage } from './requests.js';
import { word } from './words.js';

/** @typedef {{ file: string, cause: string, line?: number, column?: number }} Problem */

/** @typedef {Record<string, string>} Fields */
/** @typedef {{ text: string, answers: { label: string, fields: Fields }[] }} Question */
/** @typedef {{ next?: string, detail?: string, problems?: Problem[], question?: Question }} Outcome */

/** @param {Problem} problem */
function describe({ file, cause, line, column }) {
  const place = [file, line && word('Common.Line', line), column && word('Common.Column', column)]
    .filter(Boolean)
    .join(', ');
  return element('li', {}, element('code', {}, place), `: ${cause}`);
}

/**
 * @param {HTMLElement} container
 * @param {Question} question
 * @returns {Promise<Fields | undefined>} Nothing if it is cancelled.
 */
function ask(container, { text, answers }) {
  return new Promise((resolve) => {
    const buttons = [...answers, { label: word('Common.Cancel'), fields: undefined }].map(({ label, fields }) => {
      const onclick = () => {
        box.remove();
        resolve(fields);
      };
      return element('button', { type: 'button', onclick }, label);
    });
    const row = element('div', { className: 'buttons' }, ...buttons);
    const box = element('div', { className: 'message warn', tabIndex: -1 }, element('p', {}, text), row);
    container.append(box);
    box.focus();
  });
}

/**
 * Sends each chosen or dropped file at once, with the fields of the form around the zone as the query.
 * @param {HTMLElement} root
 */
export function setUpUpload(root) {
  const input = find(root, '[type=file]', HTMLInputElement);
  const zone = find(root, '.dropzone', HTMLElement);
  const progress = find(root, 'progress', HTMLProgressElement);
  const result = find(root, '[data-result]', HTMLElement);
  const form = /** @type {HTMLFormElement} */ (input.form);

  /** @type {(file: File, answered: Fields) => Promise<Outcome>} */
  const send = (file, answered) =>
    new Promise((resolve) => {
      if (file.size > Number(root.dataset.maxBytes)) return resolve({ detail: root.dataset.tooLarge });

      const { __RequestVerificationToken: token, ...fields } = /** @type {Record<string, string>} */ (
        Object.fromEntries(new FormData(form))
      );
      const request = new XMLHttpRequest();
      request.open(
        'POST',
        `${root.dataset.upload}&${new URLSearchParams({ ...fields, ...answered, file: file.name })}`,
      );
      request.responseType = 'json';
      request.setRequestHeader('RequestVerificationToken', token);
      request.setRequestHeader('X-Requested-With', 'XMLHttpRequest');
      request.setRequestHeader('Content-Type', 'application/octet-stream');
      request.upload.onprogress = (event) => (progress.value = event.loaded / event.total);
      request.onloadend = () =>
        resolve({ ...request.response, detail: causeOf(request.status, request.response?.detail) });
      Object.assign(progress, { hidden: false, value: 0 });
      request.send(file);
    });

  /**
   * Sends the file again with each answer, until the host has nothing more to ask.
   * @type {(file: File, answered?: Fields) => Promise<Outcome>}
   */
  async function sendAndAnswer(file, answered = {}) {
    const outcome = await send(file, answered);
    if (!outcome.question) return outcome;

    progress.hidden = true;
    const answer = await ask(result, outcome.question);
    return answer ? sendAndAnswer(file, { ...answered, ...answer }) : { detail: word('Common.Cancelled') };
  }

  /** @param {File[]} files */
  async function upload(files) {
    if (input.disabled) return;
    input.disabled = true;
    result.replaceChildren();
    const done = [];
    for (const file of files.slice(0, input.multiple ? undefined : 1)) {
      const { next, detail, problems } = await sendAndAnswer(file);
      if (next) done.push(next);
      else
        result.append(
          errorMessage(
            element('strong', {}, word('Common.NotUploaded', file.name)),
            problems ? element('ul', {}, ...problems.map(describe)) : ` ${detail}`,
          ),
        );
    }

    input.disabled = false;
    progress.hidden = true;
    if (done.length > 0 && !result.hasChildNodes()) location.assign(done[0]);
    else if (done.length > 0)
      result.append(element('p', {}, element('a', { href: done[0] }, word('Common.OthersUploaded', done.length))));
  }

  input.addEventListener('change', () => {
    upload([...(input.files ?? [])]);
    // Otherwise choosing the same file again, once corrected, would fire no event.
    input.value = '';
  });
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    input.click();
  });
  zone.addEventListener('dragover', (event) => {
    event.preventDefault();
    zone.classList.add('over');
  });
  zone.addEventListener('dragleave', () => zone.classList.remove('over'));
  zone.addEventListener('drop', (event) => {
    event.preventDefault();
    zone.classList.remove('over');
    upload([...(event.dataTransfer?.files ?? [])]);
  });
}
