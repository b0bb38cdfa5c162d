import { find } from '../../Platform.Pages/Browser/dom.js';
import { word } from './words.js';

// About what search engines show.
const TITLE_LETTERS = 60;
const DESCRIPTION_LETTERS = 160;

/** @type {(text: string, most: number) => string} */
function shortened(text, most) {
  const letters = [...text];
  return letters.length > most ? `${letters.slice(0, most - 1).join('')}…` : text;
}

/**
 * Shows how a page may look in a search engine, as the fields of the form around it change.
 * @param {HTMLElement} preview
 */
export function setUpSearchPreview(preview) {
  const fields = /** @type {HTMLFormElement} */ (preview.closest('form')).elements;
  /** @param {string} name */
  const field = (name) => /** @type {HTMLInputElement} */ (fields.namedItem(name));
  /** @type {(part: string, text: string) => void} */
  const write = (part, text) => find(preview, `[data-${part}]`, HTMLElement).replaceChildren(text);
  const listed = find(document, '[type=checkbox][name=indexable]', HTMLInputElement);

  function show() {
    const { origin, uri, siteName, opening } = preview.dataset;
    const title = field('title').value.trim() || `${field('name').value} – ${siteName}`;
    const description = field('description').value.trim() || opening || word('Found.NoDescription');
    write('address', `${origin}${uri}`);
    write('title', shortened(title, TITLE_LETTERS));
    write('description', shortened(description, DESCRIPTION_LETTERS));
    preview.hidden = !listed.checked;
  }

  for (const source of [field('name'), field('title'), field('description'), listed, preview]) {
    source.addEventListener('input', show);
    source.addEventListener('change', show);
  }

  show();
}
