import factory from '@sitevision/api/server/SearchFactory';
import * as site from 'platform/site';
import { itemHeading, setting, within, word } from '../../shared/block.js';
import { date, fileSize, fileType } from '../../shared/format.js';
import { html, Markup } from '../../shared/html.js';
import { paging, queryString } from '../../shared/paging.js';
import { filterQueries, TREE_PARAMETER } from './scope.js';

/** @typedef {import('./scope.js').Scope} Scope */

const EXCERPT_LENGTH = 220;
const MAX_COUNT = 50;

// One search gives no more.
const MAX_HITS = 10_000;

/** @param {Scope} scope */
function searcher(scope) {
  const parser = factory
    .getExtendedDismaxParserBuilder()
    .addQueryField('name.analyzed', 3)
    .addQueryField('title.analyzed', 3)
    .addQueryField('tags.analyzed', 2)
    .addQueryField('headings.analyzed', 1.5)
    .addQueryField('content.analyzed')
    .addPhraseField('content.analyzed');
  const filter = factory.getFilterBuilder().addFilterQuery('svtype:(page OR file)');
  for (const query of filterQueries(scope)) filter.addFilterQuery(query);

  return factory
    .getSearcherBuilder()
    .setParser(parser.build())
    .setFilter(filter.build())
    .setHighlight(factory.getHighlightBuilder().addHighlightedField('summary').build())
    .setSpellCheck(factory.getSpellCheckBuilder().build())
    .setMonitor(factory.getMonitorBuilder().build())
    .build();
}

/** @param {site.Item} item */
function details(item) {
  if (item.file) return `${fileType(item)}, ${fileSize(item.file.size)}`;
  return item.type === 'article' ? date(Number(item.date)) : decodeURI(item.url);
}

/** @param {any} hit */
function row(hit) {
  const item = site.find(hit.getField('id'));
  if (!item) return null;

  // The host has escaped the text around its marks.
  const marked = hit.getHighlightedField('summary', EXCERPT_LENGTH);
  const excerpt = marked ? new Markup(marked) : item.summary;
  const parts = [
    itemHeading(html`<a href="${item.url}">${item.name}</a>`),
    html`<p class="pf-meta">${details(item)}</p>`,
    excerpt && html`<p class="pf-summary">${excerpt}</p>`,
  ];
  return html`<li>${parts}</li>`;
}

/** @type {(scope: Scope, q: string, page?: number) => string} */
const searchUrl = (scope, q, page = 1) =>
  queryString({ q, [TREE_PARAMETER]: scope.askedTree, 'search-page': page > 1 && page });

/** @type {(result: any, scope: Scope) => Markup | false} */
function suggestions(result, scope) {
  const links = result
    .getSuggestions()
    .toArray()
    .map((/** @type {any} */ suggestion) => suggestion.getName())
    .map((/** @type {string} */ q) => html` <a href="${searchUrl(scope, q)}">${q}</a>`);
  return links.length > 0 && html`<p class="pf-suggestions">${word('didYouMean')}${links}</p>`;
}

/** @type {(query: string, total: number) => string} */
function summary(query, total) {
  if (total === 0) return word('noHits', query);
  return total === 1 ? word('oneHit', query) : word('hits', query, total);
}

/** @type {(query: string, page: unknown, scope: Scope) => Markup} */
export function results(query, page, scope) {
  const count = within(setting('count'), 10, MAX_COUNT);
  const mostPages = Math.floor(MAX_HITS / count);
  const current = within(page, 1, mostPages);
  const result = /** @type {any} */ (searcher(scope).search(query, (current - 1) * count, count));
  if (result.getStatus() !== result.STATUS_OK) return html`<p role="status">${word('unavailable')}</p>`;

  const total = result.getExactCount();
  const last = Math.min(mostPages, Math.ceil(total / count));
  if (total > 0 && current > last) return results(query, last, scope);

  const hits = [...result].map(row);
  const urlOf = (/** @type {number} */ number) => searchUrl(scope, query, number);
  const parts = [
    html`<p role="status" class="pf-found">${summary(query, total)}</p>`,
    suggestions(result, scope),
    hits.length > 0 && html`<ol class="pf-hits">${hits}</ol>`,
    paging({ current, last, of: setting('heading') || word('results'), urlOf }),
  ];
  return html`${parts}`;
}
