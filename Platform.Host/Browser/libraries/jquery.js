import jquery from 'jquery';
import { dialog } from '../runtime/dialog.js';

Object.assign(jquery.fn, {
  /** @type {(this: JQuery, action?: string) => JQuery} */
  envDialog(action) {
    return this.each((_, element) => dialog(element, action));
  },
});

window.platformLibraries.components.jquery = jquery;
