import * as site from 'platform/site';
import { block, choice, heading, hint, isOn, setting, within, word } from '../../shared/block.js';
import { cards } from '../../shared/cards.js';
import { linkText } from '../../shared/format.js';
import { html } from '../../shared/html.js';
import { paging } from '../../shared/paging.js';
import { KINDS, LAYOUTS, MAX_COUNT, ORDERS } from './choices.js';
import { readView } from './view.js';

/** @typedef {import('./view.js').View} View */

const MAX_TAGS = 30;

/** @type {(query: site.Query, view: View) => unknown} */
function tagFilter(query, view) {
  const names = site.tags({ ...query, count: MAX_TAGS }).map((tag) => tag.name);
  if (names.length === 0 && !view.tag) return null;

  const links = ['', ...names].map((name) => {
    const state = name.toLowerCase() === view.tag.toLowerCase() && html` aria-current="true"`;
    return html`<li><a href="${view.urlOf(name, 1)}"${state}>${name || word('allTags')}</a></li>`;
  });
  return html`<ul class="pf-tags" aria-label="${word('tags')}">${links}</ul>`;
}

function moreLink() {
  const target = site.find(setting('link'));
  return target && html`<a class="pf-more" href="${target.url}">${setting('linkText') || linkText(target)}</a>`;
}

/** @param {site.Item} item */
const asCard = (item) => ({
  name: item.name,
  url: item.url,
  date: isOn('showDate') ? item.date : null,
  summary: isOn('showSummary') ? item.summary : '',
  image: isOn('showImage') ? item.image : null,
});

/** @type {(query: site.Query, view: View) => { items: site.Item[], current: number, last: number }} */
function readPage(query, view) {
  const count = within(setting('count'), 6, MAX_COUNT);
  const { total } = site.list({ ...query, tag: view.tag, count: 0 });
  const last = isOn('paging') ? Math.ceil(total / count) : 1;
  const current = within(view.page, 1, last);
  const { items } = site.list({ ...query, tag: view.tag, count, skip: (current - 1) * count });
  return { items, current, last };
}

block((req) => {
  // Each page is found by its own text, and not by the pages that list it.
  if (site.isIndexing()) return null;

  const source = setting('source') ? site.find(setting('source')) : site.currentPage();
  if (!source?.id) return hint(word('sourceGone'));

  const query = { source: source.id, kind: choice('kind', KINDS), order: choice('order', ORDERS) };
  const view = readView(req.params);
  const { items, current, last } = readPage(query, view);
  if (items.length === 0 && !view.tag && !view.isArchive) return hint(word('empty', source.name));

  const top = [heading(), moreLink()].filter(Boolean);
  const parts = [
    top.length > 0 && html`<div class="pf-list-top">${top}</div>`,
    isOn('tagFilter') && tagFilter(query, view),
    items.length > 0 ? cards(items.map(asCard), choice('layout', LAYOUTS)) : html`<p>${word('none')}</p>`,
    paging({ current, last, of: setting('heading') || source.name, urlOf: (page) => view.urlOf(view.tag, page) }),
  ];
  return html`<div class="pf pf-fluid pf-list" id="${view.anchor}">${parts}</div>`;
});
