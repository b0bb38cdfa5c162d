import * as site from 'platform/site';
import { block, heading, hint, setting, textOf, word } from '../../shared/block.js';
import { html } from '../../shared/html.js';
import { showsResults } from './place.js';
import { results } from './results.js';

const MAX_QUERY_LENGTH = 200;

const icon = html`<svg viewBox="0 0 24 24" aria-hidden="true"><circle cx="10.5" cy="10.5" r="6.5"/><path d="m15.5 15.5 5 5"/></svg>`;

/**
 * @param {{ label: string, action?: string, query?: string }} box With no action, it leads to the page that it is on.
 */
function form({ label, action, query }) {
  const field = html`<input type="search" name="q" value="${query}" maxlength="${MAX_QUERY_LENGTH}" aria-label="${label}" placeholder="${setting('prompt') || word('searchSite')}">`;
  const button = html`<button>${icon}<span>${word('search')}</span></button>`;
  return html`<form role="search" aria-label="${label}"${action && html` action="${action}"`}>${field}${button}</form>`;
}

function boxAlone() {
  const page = site.find(setting('resultsPage'));
  if (!page) return hint(word('needsResultsPage'));

  const label = setting('prompt') || word('searchSite');
  const warning = site.hasApps(page.id) ? null : hint(word('resultsPageIsEmpty', page.name));
  return html`<div class="pf pf-search">${heading()}${form({ label, action: page.url })}${warning}</div>`;
}

/** @param {Record<string, unknown>} parameters */
function boxAndResults(parameters) {
  const source = site.find(setting('source'));
  if (setting('source') && !source?.id) return hint(word('sourceGone'));

  const query = textOf(parameters.q).slice(0, MAX_QUERY_LENGTH).toWellFormed();
  const found = query && results(query, parameters['search-page'], source);
  const box = form({ label: setting('heading') || word('searchWords'), query });
  return html`<div class="pf pf-search pf-results">${heading()}${box}${found}</div>`;
}

block((req) => {
  if (site.isIndexing()) return null;
  return showsResults() ? boxAndResults(req.params) : boxAlone();
});
