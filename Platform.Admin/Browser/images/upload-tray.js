import { element } from '../../../Platform.Pages/Browser/dom.js';
import { destinationFor, sendFile } from '../page-files.js';
import { icon, typeIcon } from '../tree/icons.js';
import { messageOf } from '../tree/server.js';
import { word } from '../words.js';
import { inTurn } from './in-turn.js';
import { ownTextFields } from './own-text.js';

/** @import { Choice } from '../picker-field.js' */

/** Lists uploads in a corner, while the editor works on. Each shows its progress, and then a fault or its texts. */
class UploadTray {
  #queue = inTurn();
  #counts = { all: 0, done: 0, failed: 0 };
  #summary = element('strong', { role: 'status' });
  #faults = element('div', { role: 'alert' });
  #rows = element('ul', {});
  #close = element('button', { type: 'button', ariaLabel: word('Images.CloseUploads') }, icon('close'));
  #element = element(
    'section',
    { className: 'upload-tray', ariaLabel: word('Images.Uploads') },
    element('div', { className: 'upload-top' }, this.#summary, this.#close),
    element('div', { className: 'upload-list', tabIndex: 0 }, this.#faults, this.#rows),
  );

  constructor() {
    this.#close.addEventListener('click', () => this.#empty());
  }

  /** @type {(file: File, ownerId: string, source: string) => Promise<Choice | null>} */
  async upload(file, ownerId, source) {
    const progress = element('progress', { value: 0, ariaLabel: word('Images.ProgressOf', file.name) });
    const row = rowOf(icon('upload'), file.name, progress);
    this.#rows.append(row);
    this.#count('all');
    if (!this.#element.isConnected) document.body.append(this.#element);

    /** @param {number} share */
    const showProgress = (share) => (progress.value = share);
    try {
      const stored = await this.#queue(async () => sendFile(file, await destinationFor(ownerId), source, showProgress));
      row.replaceWith(finishedRow(stored));
      if (stored.advice) this.#tell('warn', word('Images.KeptAsFile', stored.advice));
      this.#count('done');
      return stored;
    } catch (error) {
      row.remove();
      this.#tell('error', word('Picker.NotUploaded', file.name, messageOf(error)));
      this.#count('failed');
      return null;
    }
  }

  /** Above the list, where it is seen however many files there are. @type {(tone: string, text: string) => void} */
  #tell(tone, text) {
    this.#faults.append(element('p', { className: `message ${tone}` }, text));
  }

  /** @param {'all' | 'done' | 'failed'} name */
  #count(name) {
    this.#counts[name]++;
    const { all, done, failed } = this.#counts;
    const isBusy = done + failed < all;
    this.#close.hidden = isBusy;
    this.#summary.textContent = isBusy
      ? word('Images.Uploading', done + failed + 1, all)
      : word('Images.Uploaded', done, all);
  }

  #empty() {
    this.#element.remove();
    this.#faults.replaceChildren();
    this.#rows.replaceChildren();
    this.#counts = { all: 0, done: 0, failed: 0 };
  }
}

/** @type {(picture: Element, name: string, below: Element) => HTMLElement} */
const rowOf = (picture, name, below) =>
  element('li', {}, picture, element('div', {}, element('span', { className: 'upload-name' }, name), below));

/** @param {Choice} stored */
function finishedRow(stored) {
  const picture = stored.thumbnail
    ? element('img', { loading: 'lazy', src: stored.thumbnail, alt: '', draggable: false })
    : typeIcon(stored.type);
  const done = element('span', { className: 'own-text-state' }, word('Images.Done'));
  return rowOf(picture, stored.name, stored.type === 'sv:image' ? ownTextFields(stored).element : done);
}

/** @type {UploadTray | undefined} */
let tray;

/**
 * Uploads a file after those before it.
 * @param {File} file
 * @param {string} ownerId The page or folder that it is to belong to.
 * @param {'images' | 'any'} source Whether the server takes only images.
 * @returns {Promise<Choice | null>} Null if it failed, which the tray then tells of.
 */
export const uploadInTray = (file, ownerId, source) => (tray ??= new UploadTray()).upload(file, ownerId, source);
