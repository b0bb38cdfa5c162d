import { element } from '../../../Platform.Pages/Browser/dom.js';
import { word } from '../words.js';
import { icon } from './icons.js';
import { messageOf } from './server.js';

/** Says what has happened, at the foot of the window, since the top of a long tree is out of view. */
export class Notice {
  #region = element('div', { className: 'tree-notice', ariaLive: 'polite' });

  /** @param {HTMLElement} after */
  constructor(after) {
    after.after(this.#region);
  }

  /** @type {(text: string, undo?: () => unknown) => void} */
  tell(text, undo) {
    const buttons = undo ? [element('button', { type: 'button', onclick: undo }, word('Tree.Undo'))] : [];
    this.#show('', text, buttons);
  }

  /** @param {unknown} error */
  fail = (error) => this.#show('failed', messageOf(error), []);

  /** @type {(className: string, text: string, buttons: HTMLElement[]) => void} */
  #show(className, text, buttons) {
    const onclick = () => this.#region.replaceChildren();
    const close = element('button', { type: 'button', ariaLabel: word('Common.Close'), onclick }, icon('close'));
    this.#region.replaceChildren(element('div', { className }, element('span', {}, text), ...buttons, close));
  }
}
