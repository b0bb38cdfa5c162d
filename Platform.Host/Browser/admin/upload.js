import { element, find } from './dom.js';

/** @typedef {{ file: string, cause: string, line?: number, column?: number }} Problem */

/** @param {Problem} problem */
function describe({ file, cause, line, column }) {
  const place = [file, line && `line ${line}`, column && `column ${column}`].filter(Boolean).join(', ');
  return element('li', {}, element('code', {}, place), `: ${cause}`);
}

/**
 * Sends a chosen or dropped zip at once, with the form's other fields as the query.
 * @param {HTMLFormElement} form
 */
export function setUpUpload(form) {
  const input = find(form, '[type=file]', HTMLInputElement);
  const zone = find(form, '.dropzone', HTMLElement);
  const progress = find(form, 'progress', HTMLProgressElement);
  const result = find(form, '[data-result]', HTMLElement);

  /** @type {(file: File, cause?: string, problems?: Problem[]) => void} */
  function refuse(file, cause, problems) {
    const details = problems ? element('ul', {}, ...problems.map(describe)) : ` ${cause}`;
    result.replaceChildren(element('div', { className: 'message error' }, element('strong', {}, `${file.name} was not installed.`), details));
  }

  /** @param {File | undefined} file */
  function upload(file) {
    if (!file || input.disabled) return;
    if (file.size > Number(form.dataset.maxBytes)) return refuse(file, form.dataset.tooLarge);

    const { __RequestVerificationToken: token, ...fields } = /** @type {Record<string, string>} */ (Object.fromEntries(new FormData(form)));
    const request = new XMLHttpRequest();
    request.open('POST', `${form.action}&${new URLSearchParams({ ...fields, file: file.name })}`);
    request.responseType = 'json';
    request.setRequestHeader('RequestVerificationToken', token);
    request.setRequestHeader('X-Requested-With', 'XMLHttpRequest');
    request.upload.onprogress = (event) => (progress.value = event.loaded / event.total);
    request.onloadend = () => {
      if (request.status === 200) return location.assign(request.response.next);
      input.disabled = false;
      progress.hidden = true;
      const cause = request.status === 401 ? 'You are signed out. Reload the page to sign in.' : request.response?.detail;
      refuse(file, cause ?? 'The server could not be reached, or the file could not be read.', request.response?.problems);
    };

    result.replaceChildren();
    Object.assign(progress, { hidden: false, value: 0 });
    input.disabled = true;
    request.send(file);
  }

  input.addEventListener('change', () => {
    upload(input.files?.[0]);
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
    upload(event.dataTransfer?.files[0]);
  });
}
