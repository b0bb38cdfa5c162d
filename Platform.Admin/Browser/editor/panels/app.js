import { element } from '../../../../Platform.Pages/Browser/dom.js';
import { answerPickers } from '../../settings-frame.js';
import { word } from '../../words.js';
import { button } from '../../controls.js';
import { isSame, locate } from '../draft/blocks.js';
import { changeBlock, setTyped, store } from '../draft/store.js';
import { appOf } from '../names.js';
import { saveNow, saver } from '../saving/saver.js';
import { setup } from '../setup.js';

/** @typedef {import('../draft/blocks.js').Block} Block */
/** @typedef {{ json?: string, error?: string }} Outcome */

const ANSWER_MILLISECONDS = 3000;

/** @type {(json: string | undefined) => Record<string, unknown> | undefined} */
function settingsIn(json) {
  try {
    const values = JSON.parse(json ?? '');
    return values?.constructor === Object ? values : undefined;
  } catch {
    return undefined;
  }
}

/**
 * An app's own settings page. They talk by messages, since the frame may be sandboxed. Values that are known to be
 * valid go into the draft as they are typed. Others are kept aside until the app has checked them.
 */
class AppSettings {
  #id;
  /** What the form was opened with, or last gave. */
  #settings;
  /** @type {string | undefined} The values that the form holds, and that are kept aside. */
  #typed;
  #frame = element('iframe', {});
  #result = element('div', { role: 'alert' });
  #apply = button(word('Editor.Apply'), () => this.#collect(), 'primary');
  #note = element('span', { className: 'quiet', role: 'status' });
  #awaitsSave = false;
  #listening = new AbortController();
  /** @type {((outcome: Outcome) => void) | undefined} */
  #answered;

  element = element(
    'div',
    { className: 'app-panel' },
    this.#frame,
    element(
      'div',
      { className: 'panel-foot' },
      this.#result,
      element('div', { className: 'buttons' }, this.#apply, this.#note),
    ),
  );

  /** @param {Block} block */
  constructor(block) {
    this.#id = block.id;
    this.#settings = block.settings;
    addEventListener('message', (event) => this.#receive(event), { signal: this.#listening.signal });
    this.#open();
  }

  update() {
    const block = locate(store.draft.areas, this.#id)?.block;
    const canOpenNow = this.#awaitsSave && this.#isSaved();
    if (!block) return;

    // Undoing changes the settings from elsewhere, and recovering changes the values that are kept aside.
    const isCurrent = isSame(block.settings, this.#settings) && store.typed[this.#id] === this.#typed;
    if (isCurrent && !canOpenNow) return;
    this.#settings = block.settings;
    this.#open();
  }

  async leave() {
    if (this.#id in store.typed && !this.#apply.disabled) await this.#collect();
    this.#listening.abort();
  }

  #isSaved() {
    return isSame(locate(saver.saved.sent.areas, this.#id)?.block.settings, this.#settings);
  }

  /** The form is made from the saved draft. */
  async #open() {
    this.#typed = store.typed[this.#id];
    this.#apply.disabled = true;
    this.#result.replaceChildren();
    this.#replaceFrame(element('iframe', { hidden: true }));
    this.#awaitsSave = false;
    if (!this.#isSaved()) await saveNow();
    this.#awaitsSave = !this.#isSaved();
    if (this.#awaitsSave) return this.#offerRetry(word('Editor.SettingsNeedSaving'));

    const frame = element('iframe', { src: `${setup.url}?handler=Settings&block=${this.#id}#editor` });
    frame.addEventListener('load', () =>
      setTimeout(
        () => frame === this.#frame && this.#apply.disabled && this.#offerRetry(word('Editor.SettingsDidNotOpen')),
        ANSWER_MILLISECONDS,
      ),
    );
    this.#replaceFrame(frame);
  }

  /** @param {HTMLIFrameElement} frame */
  #replaceFrame(frame) {
    frame.title = word('Editor.AppSettings');
    this.#frame.replaceWith(frame);
    this.#frame = frame;
  }

  /** @param {string} text */
  #offerRetry(text) {
    const retry = button(word('Editor.TryAgain'), () => this.#open(), 'link');
    this.#result.replaceChildren(element('p', { className: 'message warn' }, text, ' ', retry));
  }

  /** @param {object} message */
  #tell = (message) => this.#frame.contentWindow?.postMessage(message, '*');

  /** @param {MessageEvent} event */
  #receive({ source, data }) {
    if (source !== this.#frame.contentWindow || !data) return;
    answerPickers(data, this.#tell);
    if (data.type === 'unsaved')
      this.#tell({ type: 'answer', call: data.call, value: settingsIn(store.typed[this.#id]) });
    if (data.type === 'values') this.#answered?.(data);
    if (data.type === 'typed') this.#takeTyped(data);
    if (data.type === 'ready') {
      this.#apply.disabled = false;
      this.#result.replaceChildren();
      this.#note.textContent = this.#id in store.typed ? word('Editor.ApplyHint') : '';
    }
  }

  /** @param {{ json: string, isValid: boolean }} typed */
  #takeTyped({ json, isValid }) {
    const settings = settingsIn(json);
    if (!settings) return;
    if (isValid) return this.#store(settings, 'settings');
    this.#keepAside(json);
    this.#note.textContent = word('Editor.ApplyHint');
  }

  /** @param {string | undefined} json */
  #keepAside(json) {
    this.#typed = json;
    setTyped(this.#id, json);
  }

  /** @type {(settings: Record<string, unknown>, subject?: string) => void} */
  #store(settings, subject) {
    this.#settings = settings;
    changeBlock(this.#id, { settings }, subject);
    this.#keepAside(undefined);
    this.#result.replaceChildren();
    this.#note.textContent = word('Editor.Applied');
  }

  /** Has the app check its form and give its values. */
  async #collect() {
    /** @type {Outcome} */
    const { json, error } = await new Promise((resolve) => {
      this.#answered = resolve;
      setTimeout(() => resolve({ error: word('Editor.SettingsSilent') }), ANSWER_MILLISECONDS);
      this.#tell({ type: 'collect' });
    });
    const settings = settingsIn(json);
    if (settings) return this.#store(settings);

    const fault = error ?? word(json === undefined ? 'Editor.SettingsInvalid' : 'Editor.SettingsNoObject');
    this.#result.replaceChildren(element('p', { className: 'message error' }, fault));
  }
}

/** @type {(block: Block) => import('./panel.js').Content} */
export function appPanel(block) {
  const app = appOf(block);
  if (app?.hasSettings) return new AppSettings(block);

  const texts = [app?.description, word(app ? 'Editor.NoSettings' : 'Editor.AddonGone')].filter(Boolean);
  const paragraphs = texts.map((text) => element('p', { className: 'quiet' }, text ?? ''));
  return { element: element('div', { className: 'panel-body stack' }, ...paragraphs) };
}
