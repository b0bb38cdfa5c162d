import { itemHeading } from './block.js';
import { date } from './format.js';
import { html } from './html.js';
import { image } from './image.js';

/**
 * @typedef {object} Card
 * @property {string} name
 * @property {string} summary
 * @property {string} [url]
 * @property {number | null} [date]
 * @property {import('platform/site').Image | null} [image]
 */

/**
 * The heading comes first for those who hear the page, and the styles put the image before it.
 * @param {Card} item
 */
function card(item) {
  const parts = [
    item.name && itemHeading(item.url ? html`<a href="${item.url}">${item.name}</a>` : item.name),
    typeof item.date === 'number' && html`<p class="pf-meta">${date(item.date)}</p>`,
    item.summary && html`<p class="pf-summary">${item.summary}</p>`,
  ];
  const picture = image(item.image, { decorative: Boolean(item.url) });
  return html`<li class="pf-card"><div class="pf-card-text">${parts}</div>${picture}</li>`;
}

/** @type {(items: Card[], layout: string) => import('./html.js').Markup} */
export const cards = (items, layout) =>
  html`<ul class="pf-${layout}" data-count="${items.length}">${items.map(card)}</ul>`;
