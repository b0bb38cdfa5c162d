import * as site from 'platform/site';
import { block, choice, heading, hint, rows, setting, textOf, word } from '../../shared/block.js';
import { linkText } from '../../shared/format.js';
import { html } from '../../shared/html.js';
import { image } from '../../shared/image.js';
import { paragraphs } from '../../shared/text.js';

/** @param {Record<string, unknown>} row */
function button(row) {
  const target = site.find(row.link);
  return target && html`<a href="${target.url}">${textOf(row.title) || linkText(target)}</a>`;
}

block(() => {
  const picture = image(site.find(setting('image'))?.image, { first: true });
  const all = rows('items').map(button);
  const buttons = all.filter(Boolean);
  const parts = [
    heading(),
    ...paragraphs(setting('text')),
    buttons.length > 0 && html`<div class="pf-hero-buttons">${buttons}</div>`,
  ].filter(Boolean);
  if (!picture && parts.length === 0) return hint(word('empty'));

  const panel = parts.length > 0 && html`<div class="pf-hero-panel">${parts}</div>`;
  const missing = buttons.length < all.length && hint(word('buttonWithoutLink'));
  const look = choice('panel', ['light', 'accent']);
  return html`<div class="pf pf-fluid"><div class="pf-hero" data-panel="${look}">${picture}${panel}</div>${missing}</div>`;
});
