import { find } from '../../../../Platform.Pages/Browser/dom.js';
import { word } from '../../words.js';
import { changeField, store } from '../draft/store.js';
import { on } from '../events.js';
import { fieldsOf, showValues, valueOf } from '../fields.js';
import { server } from '../saving/server.js';

/** The page's properties, whose form the server has made. The name in the top bar belongs to it too. */
export function startPageFields() {
  const form = find(document, '#page-fields', HTMLFormElement);
  form.addEventListener('submit', (event) => event.preventDefault());
  for (const field of fieldsOf(form)) field.addEventListener('input', () => changeField(field.name, valueOf(field)));

  // A browser may have filled the fields with what they held before a reload.
  showValues(form, store.draft.fields);
  on(['draft'], () => showValues(form, store.draft.fields));
  on(['state'], () => form.querySelector('#slug-hint')?.replaceChildren(word('Editor.SlugHint', server.state.uri)));
  on(['state'], () => refreshSearchPreview(find(form, '[data-search-preview]', HTMLElement)));
}

/** @param {HTMLElement} preview */
function refreshSearchPreview(preview) {
  Object.assign(preview.dataset, { uri: server.state.uri, opening: server.state.opening });
  preview.dispatchEvent(new Event('change'));
}
