import * as site from 'platform/site';
import { block, heading, hint, setting, textOf, word } from '../../shared/block.js';
import { html } from '../../shared/html.js';
import { showsResults } from './place.js';
import { results } from './results.js';
import { scopeOf, TREE_PARAMETER, visitorsTree } from './scope.js';

const MAX_QUERY_LENGTH = 200;

const icon = html`<svg viewBox="0 0 24 24" aria-hidden="true"><circle cx="10.5" cy="10.5" r="6.5"/><path d="m15.5 15.5 5 5"/></svg>`;

/**
 * @param {{ label: string, action?: string, query?: string, tree?: string | null }} box With no action, it leads to
 *   the page that it is on.
 */
function form({ label, action, query, tree }) {
  const field = html`<input type="search" name="q" value="${query}" maxlength="${MAX_QUERY_LENGTH}" aria-label="${label}" placeholder="${setting('prompt') || word('searchSite')}">`;
  const button = html`<button>${icon}<span>${word('search')}</span></button>`;
  const scope = tree && html`<input type="hidden" name="${TREE_PARAMETER}" value="${tree}">`;
  return html`<form role="search" aria-label="${label}"${action && html` action="${action}"`}>${field}${scope}${button}</form>`;
}

function boxAlone() {
  const page = site.translated(setting('resultsPage'));
  if (!page) return hint(word('needsResultsPage'));

  const label = setting('prompt') || word('searchSite');
  const warning = site.hasApps(page.id) ? null : hint(word('resultsPageIsEmpty', page.name));
  const own = visitorsTree();
  const tree = own && !page.url.startsWith(`${own.url}/`) ? own.id : null;
  return html`<div class="pf pf-search">${heading()}${form({ label, action: page.url, tree })}${warning}</div>`;
}

/** @param {Record<string, unknown>} parameters */
function boxAndResults(parameters) {
  const source = site.find(setting('source'));
  if (setting('source') && !source?.id) return hint(word('sourceGone'));

  const query = textOf(parameters.q).slice(0, MAX_QUERY_LENGTH).toWellFormed();
  const scope = scopeOf(source, parameters);
  const found = query && results(query, parameters['search-page'], scope);
  const box = form({ label: setting('heading') || word('searchWords'), query, tree: scope.askedTree });
  return html`<div class="pf pf-search pf-results">${heading()}${box}${found}</div>`;
}

block((req) => {
  if (site.isIndexing()) return null;
  return showsResults() ? boxAndResults(req.params) : boxAlone();
});
