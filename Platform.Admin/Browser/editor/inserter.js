import { element } from '../../../Platform.Pages/Browser/dom.js';
import { pickers } from '../pickers.js';
import { word } from '../words.js';
import { addBlock, newText } from './commands.js';
import { button, openDialog } from '../controls.js';
import { findList, newId } from './draft/blocks.js';
import { store } from './draft/store.js';
import { iconOf, titleOf } from './names.js';
import { setup } from './setup.js';

/** @typedef {import('./draft/blocks.js').Block} Block */
/** @typedef {{ block: Block, description: string }} Offer */

/** @param {string} text */
const searchable = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** @type {(app: import('./setup.js').App) => Offer} */
const offerOf = ({ addon, description }) => ({ block: { id: newId(), type: 'app', addon, settings: {} }, description });

/** @type {(isInRow: boolean) => { heading: string, offers: Offer[] }[]} */
function groupsFor(isInRow) {
  /** @type {Offer[]} */
  const basics = [
    { block: newText(), description: word('Editor.TextAbout') },
    { block: { id: newId(), type: 'image' }, description: word('Editor.ImageAbout') },
  ];
  if (!isInRow) {
    basics.push({ block: { id: newId(), type: 'row', columns: [[], []] }, description: word('Editor.ColumnsAbout') });
  }

  return [
    { heading: word('Editor.Basics'), offers: basics },
    { heading: word('Editor.BuiltInApps'), offers: setup.apps.filter((app) => app.isBuiltIn).map(offerOf) },
    { heading: word('Editor.OtherApps'), offers: setup.apps.filter((app) => !app.isBuiltIn).map(offerOf) },
  ];
}

/** @type {(place: import('./draft/blocks.js').Place, block: Block) => Promise<void>} */
async function add(place, block) {
  if (block.type !== 'image') return addBlock(place, block);

  const image = await pickers.pick({ source: 'images', types: [], external: false });
  if (image) addBlock(place, { ...block, image: image.id });
}

/** @type {(offer: Offer, choose: (block: Block) => void) => HTMLElement} */
function card({ block, description }, choose) {
  const about = element('span', { className: 'quiet', id: `about-${block.id}` }, description);
  const choice = button(titleOf(block), () => choose(block));
  choice.setAttribute('aria-describedby', about.id);
  return element(
    'div',
    { className: 'offer' },
    element('span', { className: 'offer-icon' }, iconOf(block)),
    choice,
    about,
  );
}

/**
 * Those whose name matches come before those whose description does.
 * @type {(offers: Offer[], text: string) => Offer[]}
 */
function matching(offers, text) {
  const words = searchable(text).split(/\s+/);
  const holdsAll = (/** @type {string} */ haystack) => words.every((each) => searchable(haystack).includes(each));
  const byStart = offers.filter(({ block }) => searchable(titleOf(block)).startsWith(searchable(text)));
  const byName = offers.filter(({ block }) => holdsAll(titleOf(block)));
  const byAny = offers.filter(({ block, description }) =>
    holdsAll(`${titleOf(block)} ${block.addon ?? ''} ${description}`),
  );
  return [...new Set([...byStart, ...byName, ...byAny])];
}

/** @param {import('./draft/blocks.js').Place} place */
export function openInserter(place) {
  const groups = groupsFor(Boolean(findList(store.draft.areas, place.list)?.row));
  const label = word('Editor.SearchBlocks');
  const search = element('input', { type: 'search', placeholder: label, ariaLabel: label, oninput: list });
  const results = element('div', { className: 'offers' });
  const note = element('p', { className: 'quiet', role: 'status' });
  const dialog = openDialog(word('Editor.AddBlock'), 'inserter', search, results, note);

  /** @param {Block} block */
  function choose(block) {
    dialog.close();
    add(place, block);
  }

  function list() {
    const text = search.value.trim();
    const found = matching(
      groups.flatMap((group) => group.offers),
      text,
    );
    const shown = text ? [{ heading: word('Editor.Matches'), offers: found }] : groups;
    results.replaceChildren(
      ...shown
        .filter(({ offers }) => offers.length > 0)
        .flatMap(({ heading, offers }) => [element('h3', {}, heading), ...offers.map((offer) => card(offer, choose))]),
    );
    note.textContent = found.length === 0 ? word('Editor.NoMatches') : '';
  }

  dialog.addEventListener('keydown', (event) => {
    const stops = [search, ...results.querySelectorAll('button')];
    const direction = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const isChoice = event.key === 'Enter' && event.target === search;
    if (direction || isChoice) event.preventDefault();
    if (direction) stops[stops.findIndex((stop) => stop === event.target) + direction]?.focus();
    if (isChoice) stops[1]?.click();
  });
  list();
}
