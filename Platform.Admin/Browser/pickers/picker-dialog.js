import { element } from '../../../Platform.Pages/Browser/dom.js';
import { askForOwnText } from '../images/own-text.js';
import { receiveFiles } from '../images/receive-files.js';
import { errorMessage } from '../requests.js';
import { number } from '../tree/labels.js';
import { messageOf } from '../tree/server.js';
import { onTypingPause } from '../tree/typing.js';
import { word } from '../words.js';
import { choiceFolders } from './choice-folders.js';
import { choiceList } from './choice-list.js';
import { choiceTree } from './choice-tree.js';
import { PickerUpload } from './picker-upload.js';
import { typedAddress } from './typed-address.js';

/** @import { Choice, PickRequest } from '../picker-field.js' */

/** @typedef {'pages' | 'files' | 'folders'} View */
/** @typedef {{ element: HTMLElement, total?: number, shown?: () => void }} Content */

/** @type {Record<string, string>} */
const TITLES = {
  pages: 'Picker.ChoosePage',
  links: 'Picker.ChooseLink',
  files: 'Picker.ChooseFile',
  images: 'Picker.ChooseImage',
  portlets: 'Picker.ChoosePortlet',
  tags: 'Picker.ChooseTag',
  users: 'Picker.ChooseUser',
  people: 'Picker.ChoosePeople',
};

const FILE_TYPES = ['sv:file', 'sv:image'];

/** As in PickerChoices, which lists no users for the editor of a section. */
const MIN_LETTERS_OF_USER = 2;

/** One choice, from the tree, a list or thumbnails, by search or by uploading. */
export class PickerDialog {
  #request;
  #dialog;
  #search;
  #body = element('div', { className: 'chooser-body' });
  #note = element('p', { className: 'quiet', role: 'status' });
  #error = element('div', { role: 'alert' });
  #footer = element('div', { className: 'chooser-footer' });
  #tabs = element('div', { className: 'chooser-tabs', role: 'group' });
  /** @type {PickerUpload | undefined} */
  #upload;
  /** @type {string | undefined} Nothing shows the files of all folders. */
  #folder;
  /** @type {View} */
  #view = 'pages';
  #latest = 0;
  /** @type {(choice: Promise<Choice> | Choice | null) => void} */
  #resolve = () => {};

  /** @param {PickRequest} request */
  constructor(request) {
    this.#request = request;
    const title = request.title ?? word(TITLES[request.source] ?? 'Picker.Choose');
    const placeholder = word(request.external ? 'Picker.SearchOrAddress' : 'Common.Search');
    this.#search = element('input', { type: 'search', ariaLabel: word('Common.Search'), placeholder });
    this.#dialog = element('dialog', { className: 'chooser', ariaLabel: title }, element('h2', {}, title));
    this.#dialog.append(this.#search, this.#tabs, this.#note, this.#body, this.#error, this.#footer);
    this.#footer.append(
      element('button', { type: 'button', onclick: () => this.#dialog.close() }, word('Common.Cancel')),
    );

    if (['files', 'images'].includes(request.source)) this.#view = 'files';
    if (request.foldersFirst) this.#view = 'folders';

    const offersFiles = this.#fileTypes.length > 0;
    if (request.source === 'links' && offersFiles) {
      this.#tabs.append(this.#tab('Picker.Pages', 'pages'), this.#tab('Picker.Files', 'files'));
    }

    if (request.foldersFirst)
      this.#tabs.append(this.#tab('Picker.Folders', 'folders'), this.#tab('Picker.Pages', 'pages'));

    onTypingPause(this.#search, () => this.#list());
    this.#search.addEventListener('keydown', (event) => this.#searchKey(event));
  }

  get #text() {
    return this.#search.value.trim();
  }

  get #fileTypes() {
    const { types } = this.#request;
    return FILE_TYPES.filter((type) => types.length === 0 || types.includes(type));
  }

  /** @returns {Promise<Choice | null>} */
  show() {
    this.#dialog.addEventListener('close', () => {
      this.#resolve(null);
      this.#dialog.remove();
    });
    document.body.append(this.#dialog);
    this.#dialog.showModal();
    this.#list();
    if (this.#view === 'files') this.#offerUpload(this.#request.source);
    this.#upload?.send(this.#request.files ?? []);
    return new Promise((resolve) => (this.#resolve = resolve));
  }

  /** @param {Choice} choice */
  picked = (choice) => {
    this.#resolve(choice);
    this.#dialog.close();
  };

  /** @param {Choice} choice */
  uploaded = (choice) => {
    if (!this.#dialog.open) return;
    this.#dialog.close();
    this.#resolve(this.#request.source === 'images' ? askForOwnText(choice) : choice);
  };

  /** @param {unknown} error */
  failed = (error) => this.#error.replaceChildren(errorMessage(messageOf(error)));

  /** @type {(key: string, view: View) => HTMLElement} */
  #tab(key, view) {
    const tab = element('button', { type: 'button', ariaPressed: String(view === this.#view) }, word(key));
    tab.addEventListener('click', () => {
      for (const each of this.#tabs.children) each.ariaPressed = String(each === tab);
      this.#view = view;
      this.#list();
      if (view === 'files') this.#offerUpload(this.#uploadSourceOfLinks());
    });
    return tab;
  }

  #uploadSourceOfLinks() {
    if (this.#fileTypes.length > 1) return 'links';
    return this.#fileTypes[0] === 'sv:image' ? 'images' : 'files';
  }

  /** @param {string} source */
  #offerUpload(source) {
    if (this.#upload) return;

    const upload = (this.#upload = new PickerUpload(source, this));
    this.#footer.prepend(upload.element);
    receiveFiles(this.#dialog, (files) => upload.send(files));
    upload.aimAt(this.#folder).catch(this.failed);
  }

  /** @param {KeyboardEvent} event */
  async #searchKey(event) {
    if (event.isComposing || !['Enter', 'ArrowDown'].includes(event.key)) return;
    event.preventDefault();
    const [address] = this.#typedAddress();
    if (event.key === 'Enter' && address) return this.picked(address);

    /** @type {HTMLElement | null} */ (this.#body.querySelector('[tabindex="0"], li button'))?.focus();
  }

  #typedAddress = () => (this.#request.external ? typedAddress(this.#text) : []);

  async #list() {
    const turn = ++this.#latest;
    this.#error.replaceChildren();
    const content = await this.#content().catch(this.failed);
    if (!content || turn !== this.#latest) return;

    this.#tabs.hidden = this.#text !== '';
    this.#note.textContent = this.#noteOn(content.total);
    this.#body.replaceChildren(content.element);
    this.#body.scrollTop = 0;
    content.shown?.();
  }

  /** @returns {Promise<Content>} */
  async #content() {
    const { source, types, current, own } = this.#request;
    const query = { source, type: types, q: this.#text, own };
    if (['files', 'images'].includes(source)) return this.#files(query);
    if (this.#text || !['pages', 'links'].includes(source)) return choiceList(query, this.#typedAddress(), this);
    if (this.#view === 'files') return this.#files({ ...query, type: this.#fileTypes });
    if (this.#view === 'folders') return choiceList({ ...query, type: ['sv:sitePage', 'sv:folder'] }, [], this);

    // A site has few archives, say, and they would be hard to find among its pages.
    if (types.length > 0 && !types.includes('sv:page')) {
      const list = await choiceList(query, [], this);
      if (list.isWhole) return list;
    }

    const tree = await choiceTree(this.#request, this);
    return { element: tree.element, shown: () => tree.mark(current) };
  }

  /** @type {(query: import('./choice-list.js').Query) => Promise<Content>} */
  async #files(query) {
    const inFolder = { ...query, folder: this.#folder };
    const [folders, list] = await Promise.all([choiceFolders(inFolder, this.#open), choiceList(inFolder, [], this)]);
    return { element: element('div', {}, folders, list.element), total: list.total };
  }

  /** @param {string | undefined} folder */
  #open = async (folder) => {
    this.#folder = folder;
    this.#upload?.aimAt(folder).catch(this.failed);
    await this.#list();
    /** @type {HTMLElement | null} */ (this.#body.querySelector('.chooser-crumbs'))?.focus();
  };

  /** @param {number | undefined} total */
  #noteOn(total) {
    if (total === 0 && this.#folder && !this.#text) return '';
    if (total === 0 && this.#request.source === 'users' && this.#text.length < MIN_LETTERS_OF_USER)
      return word('Picker.TypeAName');
    if (total === 0) return word(this.#text ? 'Picker.NothingMatches' : 'Picker.NoneYet');
    return total && this.#text ? word('Picker.Found', number(total)) : '';
  }
}
