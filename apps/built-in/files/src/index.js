import appData from '@sitevision/api/server/appData';
import properties from '@sitevision/api/server/Properties';
import { block, heading, hint, word } from '../../shared/block.js';
import { html } from '../../shared/html.js';

block(() => {
  const files = /** @type {any[]} */ (properties.getArray(appData.getArray('files'), 'displayName', 'URI'));
  if (files.length === 0) return hint(word('empty'));

  const items = files.map((file) => html`<li><a href="${file.URI}">${file.displayName}</a></li>`);
  return html`${heading()}<ul>${items}</ul>`;
});
