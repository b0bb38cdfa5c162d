import { element } from '../../../Platform.Pages/Browser/dom.js';
import { word } from '../words.js';

/**
 * Tells the editor something, until they dismiss it. It outlives the text, since an upload can.
 * @param {string} message
 */
export function notify(message) {
  const dismiss = element('button', { type: 'button', onclick: () => notice.remove() }, word('Text.Dismiss'));
  const notice = element('div', { className: 'message warn', role: 'alert' }, element('span', {}, message), dismiss);
  const list = document.querySelector('.text-notices') ?? element('div', { className: 'text-notices' });
  if (!list.isConnected) document.body.append(list);
  list.append(notice);
  return notice;
}
