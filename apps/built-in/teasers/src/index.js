import * as site from 'platform/site';
import { block, choice, heading, hint, isOn, rows, textOf, word } from '../../shared/block.js';
import { cards } from '../../shared/cards.js';
import { linkText } from '../../shared/format.js';
import { html } from '../../shared/html.js';

/**
 * Null where the visitor cannot follow the link, since the editor's own words are about that page too.
 * @param {Record<string, unknown>} row
 */
function asCard(row) {
  const target = site.find(row.link);
  if (textOf(row.link) && !target) return null;

  return {
    url: target?.url,
    name: textOf(row.title) || (target ? linkText(target) : ''),
    summary: textOf(row.text) || (target?.summary ?? ''),
    image: isOn('showImage') ? (site.find(row.image)?.image ?? target?.image) : null,
  };
}

block(() => {
  const all = rows('items').map(asCard);
  if (all.length === 0) return hint(word('empty'));

  const shown = all.filter((card) => card !== null);
  const missing = shown.length < all.length ? hint(word('targetGone')) : null;
  if (shown.length === 0) return missing;

  const list = cards(shown, choice('layout', ['cards', 'rows']));
  return html`<div class="pf pf-fluid pf-teasers">${heading()}${list}${missing}</div>`;
});
