import * as site from 'platform/site';
import { block, blockKey, heading, hint, isOn, itemHeading, rows, textOf, word } from '../../shared/block.js';
import { linkText } from '../../shared/format.js';
import { html } from '../../shared/html.js';
import { paragraphs } from '../../shared/text.js';

/** @type {(row: Record<string, unknown>, index: number) => unknown} */
function section(row, index) {
  const target = site.find(row.link);
  const link = target && html`<p><a href="${target.url}">${linkText(target)}</a></p>`;
  const body = html`<div>${paragraphs(textOf(row.text))}${link}</div>`;

  // Browsers keep one open among those that share a name.
  const name = isOn('oneAtATime') && html` name="accordion-${blockKey()}"`;
  const open = index === 0 && isOn('firstOpen') && html` open`;
  return html`<details${name}${open}><summary>${itemHeading(textOf(row.title))}</summary>${body}</details>`;
}

block(() => {
  const all = rows('items');
  if (all.length === 0) return hint(word('empty'));

  const titled = all.filter((row) => textOf(row.title));
  const untitled = titled.length < all.length ? hint(word('untitled')) : null;
  if (titled.length === 0) return untitled;

  return html`<div class="pf pf-accordion">${heading()}${titled.map(section)}${untitled}</div>`;
});
