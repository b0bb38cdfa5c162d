import { element } from '../../Platform.Pages/Browser/dom.js';
import { receiveFiles } from './images/receive-files.js';
import { word } from './words.js';

/**
 * @typedef {object} Choice
 * @property {string} id
 * @property {string} name
 * @property {string} type
 * @property {string} detail
 * @property {string | null} url
 * @property {string | null} [alt]
 * @property {string | null} [place] The names of the pages above it.
 * @property {string | null} [thumbnail]
 * @property {string | null} [preview] A larger copy of an image.
 * @property {boolean} [decorative]
 * @property {string | null} [caption]
 * @property {string | null} [focalPoint]
 * @property {string | null} [advice] About a picture that pages cannot show.
 * @property {boolean} [mayChange] Whether the editor may change the node itself.
 *
 * @typedef {object} PickRequest
 * @property {string} source
 * @property {string[]} types
 * @property {boolean} external Whether a typed address is taken too.
 * @property {string} [current] What is chosen now, which the tree opens to.
 * @property {boolean} [own] Whether only the editor's own sections are offered, as places to put something.
 * @property {string} [title] Instead of the one that the source gives.
 * @property {boolean} [foldersFirst] Whether a list of the folders comes before the tree.
 * @property {File[]} [files] Dropped or pasted on a field, and to be uploaded at once.
 *
 * @typedef {{ pick(request: PickRequest): Promise<Choice | null>, describe(ids: string[]): Promise<Choice[]> }} Pickers
 */

/** @type {(label: string, text: string, click: () => void, disabled?: boolean) => HTMLButtonElement} */
const button = (label, text, click, disabled = false) =>
  element('button', { type: 'button', className: 'btn btn-default', ariaLabel: label, onclick: click, disabled }, text);

/** @param {string} value */
export const isAddress = (value) => /^(https?:\/\/|mailto:|tel:)/i.test(value);

/**
 * Shows an input's node ids by name, with buttons to change them. The input stays, hidden, and is the only truth.
 * @param {HTMLInputElement} input
 * @param {Pickers} pickers
 * @param {{ source: string, list?: boolean, external?: boolean, label: string }} options
 * @returns {() => void} Shows the input's value again, after a script has set it.
 */
export function attachPickerField(input, pickers, { source, list = false, external = false, label }) {
  const items = element('ul', {});
  const choose = list
    ? button(word('Picker.AddTo', label), word('Picker.AddButton'), () => pick())
    : button(word('Picker.ChooseFor', label), word('Picker.ChooseButton'), () => pick());
  const field = element('div', { className: `picker${list ? ' picker-list' : ''}` }, items, choose);
  const types = (input.dataset.types ?? '').split(/[\s,]+/).filter(Boolean);
  const idsOf = () => (list ? input.value.split(',') : [input.value]).filter(Boolean);

  /** @param {string[]} ids */
  function store(ids) {
    input.value = ids.join(',');
    for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }));
    choose.focus();
  }

  /** @param {File[]} [files] */
  async function pick(files) {
    const own = 'own' in input.dataset;
    const choice = await pickers.pick({ source, types, external, own, current: idsOf().at(-1), files });
    if (choice) store(list ? [...new Set([...idsOf(), choice.id])] : [choice.id]);
  }

  /** @type {(ids: string[], index: number, choice?: Choice) => HTMLElement} */
  function item(ids, index, choice) {
    const name = choice?.name ?? (isAddress(ids[index]) ? ids[index] : word('Picker.Deleted'));
    /** @param {number} to */
    const moveTo = (to) => () => store(ids.toSpliced(index, 1).toSpliced(to, 0, ids[index]));
    const thumbnail = choice?.thumbnail ? [element('img', { src: choice.thumbnail, alt: '' })] : [];
    const order =
      list && 'sortable' in input.dataset
        ? [
            button(word('Picker.MoveUp', name), '↑', moveTo(index - 1), index === 0),
            button(word('Picker.MoveDown', name), '↓', moveTo(index + 1), index === ids.length - 1),
          ]
        : [];
    const remove =
      list || 'removable' in input.dataset
        ? [button(word('Picker.Remove', name), '✕', () => store(ids.toSpliced(index, 1)))]
        : [];
    const text = element('span', { title: choice?.detail ?? '' }, name);
    if (choice?.place) text.dataset.place = choice.place;
    return element('li', {}, ...thumbnail, text, ...order, ...remove);
  }

  async function show() {
    const ids = idsOf();
    const choices = ids.length > 0 ? await pickers.describe(ids) : [];
    // The value may have changed while the names were fetched.
    if (ids.join() !== idsOf().join()) return;
    const rows = ids.map((id, index) =>
      item(
        ids,
        index,
        choices.find((choice) => choice.id === id),
      ),
    );
    items.replaceChildren(
      ...(rows.length > 0
        ? rows
        : [element('li', { className: 'picker-empty' }, input.placeholder || word('Picker.NothingChosen'))]),
    );
  }

  if (['images', 'files'].includes(source)) receiveFiles(field, pick, () => !choose.matches(':disabled'));
  input.style.display = 'none';
  input.after(field);
  input.addEventListener('change', show);
  show();
  return show;
}
