import { element } from '../../../Platform.Pages/Browser/dom.js';
import { typeIcon } from '../tree/icons.js';
import { number, typeName } from '../tree/labels.js';
import { read } from '../tree/server.js';
import { word } from '../words.js';

/** @import { Choice } from '../picker-field.js' */

/** @typedef {{ source: string, type: string[], q: string, folder?: string, own?: boolean }} Query */
/** @typedef {{ picked(choice: Choice): void, failed(error: unknown): void }} Listener */

// Each new thumbnail is a conversion on the server.
const IMAGES_AT_ONCE = 24;
const OTHERS_AT_ONCE = 50;

/** @param {Choice} choice */
function whereabouts({ type, place, detail }) {
  if (type === 'sv:image') return detail;
  const parts = [typeName(type), place, type === 'sv:file' ? '' : detail];
  return parts.filter(Boolean).join(' · ');
}

/** @type {(choice: Choice, listener: Listener) => HTMLElement} */
function row(choice, listener) {
  const picture = choice.thumbnail
    ? element('img', { loading: 'lazy', src: choice.thumbnail, alt: '', draggable: false })
    : typeIcon(choice.type);
  const detail = element('span', { className: 'quiet' }, whereabouts(choice));
  const text = element('span', {}, element('strong', {}, choice.name), ' ', detail);
  const onclick = () => listener.picked(choice);
  return element('li', {}, element('button', { type: 'button', onclick }, picture, text));
}

/**
 * What a query finds, a stretch at a time: images as thumbnails, and anything else as rows.
 * @param {Query} query
 * @param {Choice[]} leading Shown before what is found.
 * @param {Listener} listener
 */
export async function choiceList(query, leading, listener) {
  const isImages = query.source === 'images';
  const list = element('ul', { className: isImages ? 'chooser-images' : 'chooser-rows' });
  const more = element('button', { type: 'button', className: 'chooser-more' });
  let skip = 0;

  async function extend() {
    const count = isImages ? IMAGES_AT_ONCE : OTHERS_AT_ONCE;
    /** @type {{ choices: Choice[], more: boolean, total: number }} */
    const found = await read('/admin/choices', { ...query, skip, count });
    const rows = found.choices.map((choice) => row(choice, listener));
    list.append(...rows);
    if (skip > 0) rows[0]?.querySelector('button')?.focus();
    skip += rows.length;
    more.textContent = word('Picker.ShowLater', number(found.total - skip));
    more.hidden = !found.more;
    return found;
  }

  more.addEventListener('click', async () => {
    more.disabled = true;
    await extend().catch(listener.failed);
    more.disabled = false;
  });
  list.append(...leading.map((choice) => row(choice, listener)));
  const first = await extend();
  return { element: element('div', {}, list, more), total: leading.length + first.total, isWhole: !first.more };
}
