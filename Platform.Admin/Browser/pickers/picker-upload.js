import { element } from '../../../Platform.Pages/Browser/dom.js';
import { destinationFor, sendFile } from '../page-files.js';
import { icon } from '../tree/icons.js';
import { messageOf } from '../tree/server.js';
import { word } from '../words.js';

/** @typedef {{ uploaded(choice: import('../picker-field.js').Choice): void, failed(error: unknown): void }} Listener */

/** The page editor and its settings pages are all below this address. */
const editedId = () => /^\/admin\/pages\/(\d+\.\w+)/.exec(location.pathname)?.[1];

/** Uploads one file to the folder that the picker shows if that is the editor's, or else to the page that is being edited. */
export class PickerUpload {
  #source;
  #listener;
  #input = element('input', { type: 'file', hidden: true });
  #hint = element('span', { className: 'quiet' });
  #progress = element('progress', { hidden: true, ariaLabel: word('Picker.Uploading') });
  #ownerId = editedId();
  element = element('div', { className: 'chooser-upload' });

  /**
   * @param {string} source
   * @param {Listener} listener
   */
  constructor(source, listener) {
    this.#source = source;
    this.#listener = listener;

    // Any image, since the server says what to do about a format that cannot be shown.
    if (source === 'images') this.#input.accept = 'image/*';
    this.#input.addEventListener('change', () => this.send([...(this.#input.files ?? [])]));
    const onclick = () => this.#input.click();
    const button = element('button', { type: 'button', onclick }, icon('upload'), word('Picker.Upload'));
    this.element.append(this.#input, button, this.#hint, this.#progress);
  }

  /** @param {string | undefined} folderId */
  async aimAt(folderId) {
    const ownerId = (this.#ownerId = folderId ?? editedId());
    const { name } = await destinationFor(ownerId, editedId());
    if (ownerId === this.#ownerId) this.#hint.textContent = word('Picker.UploadHint', name);
  }

  /** @param {File[]} files */
  async send(files) {
    if (files.length === 0) return;
    if (files.length > 1 || !this.#progress.hidden) return this.#listener.failed(new Error(word('Picker.OneAtATime')));

    const [file] = files;
    Object.assign(this.#progress, { hidden: false, value: 0 });
    try {
      const destination = await destinationFor(this.#ownerId, editedId());
      const stored = await sendFile(file, destination, this.#source, (share) => (this.#progress.value = share));
      this.#listener.uploaded(stored);
    } catch (error) {
      this.#listener.failed(new Error(word('Picker.NotUploaded', file.name, messageOf(error))));
    }
    this.#progress.hidden = true;

    // Otherwise choosing the same file again would fire no event.
    this.#input.value = '';
  }
}
