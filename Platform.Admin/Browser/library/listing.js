import { find } from '../../../Platform.Pages/Browser/dom.js';
import { drawIcons } from './file-icons.js';
import { select, selectedIds } from './selection.js';
import { readMarkup } from './server.js';

// Shows other screens of the library without leaving the page, which would break off the uploads.

const PLACE = '[data-place]';
const RESULTS = '[data-results]';
const TYPING_PAUSE_MS = 200;

let latest = 0;
/** So that a request for the files alone, if it overtakes one for the folder, does not leave the old folder shown. */
let isPlaceOutdated = false;

/** The folder that is shown, or the start page. */
export function currentPlace() {
  const { place = '', name = '', parent = '' } = find(document, PLACE, HTMLElement).dataset;
  return { id: place, name, parent };
}

/**
 * Shows the files as they are now.
 * @returns {Promise<boolean>} False if something newer has been asked for meanwhile.
 */
export async function refreshFiles() {
  const turn = ++latest;
  const screen = await readMarkup(location.href);
  if (turn !== latest) return false;

  const part = isPlaceOutdated ? PLACE : RESULTS;
  isPlaceOutdated = false;
  const shown = find(document, part, HTMLElement);
  const fresh = find(screen, part, HTMLElement);
  const focusedId = shown.contains(document.activeElement) ? document.activeElement?.id : undefined;
  const ids = selectedIds();
  drawIcons(fresh);
  shown.replaceWith(fresh);
  document.title = screen.title;
  select(ids);
  if (focusedId !== undefined) (document.getElementById(focusedId) ?? results()).focus({ preventScroll: true });
  return true;
}

const results = () => find(document, RESULTS, HTMLElement);

function sayTotal() {
  find(document, '[data-spoken]', HTMLElement).textContent = document.querySelector('[data-total]')?.textContent ?? '';
}

/** Shows the folder's name and place as they are now, too. */
export function refreshPlace() {
  isPlaceOutdated = true;
  return refreshFiles();
}

/** @param {string} url */
export async function goTo(url) {
  history.pushState(null, '', url);
  select([]);
  if (!(await refreshPlace())) return;
  scrollTo(0, 0);
  sayTotal();
}

async function search() {
  const fields = /** @type {[string, string][]} */ ([
    ...new FormData(find(document, '[role=search]', HTMLFormElement)),
  ]);
  history.replaceState(null, '', `?${new URLSearchParams(fields.filter(([, value]) => value))}`);
  if (await refreshFiles()) sayTotal();
}

/** @param {MouseEvent} event */
function libraryLinkOf({ target, ctrlKey, metaKey, shiftKey }) {
  const link = /** @type {Element} */ (target).closest('a');
  return link?.pathname === location.pathname && !ctrlKey && !metaKey && !shiftKey ? link : null;
}

/** @type {(root: HTMLElement, failed: (error: unknown) => void) => void} */
export function startListing(root, failed) {
  let timer = 0;
  drawIcons(root);
  addEventListener('popstate', () => refreshPlace().catch(failed));

  root.addEventListener('click', (event) => {
    const link = libraryLinkOf(event);
    if (!link) return;
    event.preventDefault();
    goTo(link.href).catch(failed);
  });
  root.addEventListener('submit', (event) => {
    event.preventDefault();
    search().catch(failed);
  });
  root.addEventListener('input', ({ target }) => {
    if (!(/** @type {Element} */ (target).closest('[role=search]'))) return;
    clearTimeout(timer);
    timer = window.setTimeout(() => search().catch(failed), TYPING_PAUSE_MS);
  });
}
