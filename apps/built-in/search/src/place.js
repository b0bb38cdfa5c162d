import * as site from 'platform/site';
import { setting } from '../../shared/block.js';

/** Results belong in the page's main area, and never in a header that every page has. */
export function showsResults() {
  const page = setting('resultsPage');
  return site.area() === 'main' && (!page || site.translated(page)?.id === site.currentPage()?.id);
}
