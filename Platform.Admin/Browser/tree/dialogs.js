import { element } from '../../../Platform.Pages/Browser/dom.js';
import { impactOf, readImpactOfDeleting, referrersOf } from '../links/warning.js';
import { attachPickerField } from '../picker-field.js';
import { pickers } from '../pickers.js';
import { word } from '../words.js';
import { formDialog } from './form-dialog.js';
import { number } from './labels.js';
import { change } from './server.js';

/** @import { Item, Outcome, Place, Section } from './server.js' */

/**
 * Each dialog makes its change, and gives nothing if it is cancelled.
 * With `leaves`, the notice is shown on the screen that comes next.
 * @typedef {(section: Section, leaves?: boolean) => Promise<Outcome | undefined>} Dialog
 */

const PARENT_TYPES = 'sv:page,sv:folder,sv:archive,sv:article';

/** @param {Item} item */
export const isFile = (item) => ['sv:file', 'sv:image'].includes(item.type);

/** @type {(text: string, className?: string) => HTMLElement} */
const paragraph = (text, className = '') => element('p', { className }, text);

/** @type {(label: string, name: string, value: string, types: string) => HTMLElement} */
function pageField(label, name, value, types) {
  const input = element('input', { name, value });
  Object.assign(input.dataset, { types, own: '' });
  const field = element('fieldset', {}, element('legend', {}, label), input);
  attachPickerField(input, pickers, { source: 'pages', label });
  return field;
}

/** @type {(legend: string, name: string, labels: Record<string, string>) => HTMLElement} */
function radios(legend, name, labels) {
  const choices = Object.entries(labels).map(([value, label], index) => {
    const radio = element('input', { type: 'radio', name, value, checked: index === 0 });
    return element('label', { className: 'choice' }, radio, label);
  });
  return element('fieldset', { className: 'stack tight' }, element('legend', {}, legend), ...choices);
}

/** Such as "12 pages and 1 file". Empty if there is nothing below. */
function amountOf(/** @type {Section} */ { pages, files }) {
  const parts = [];
  if (pages > 0) parts.push(word(pages === 1 ? 'Tree.OnePage' : 'Tree.ManyPages', number(pages)));
  if (files > 0) parts.push(word(files === 1 ? 'Tree.OneFile' : 'Tree.ManyFiles', number(files)));
  return new Intl.ListFormat(document.documentElement.lang).format(parts);
}

/** @param {Item} item */
const copyName = (item) => (isFile(item) ? item.name : word('Tree.CopyName', item.name.slice(0, 180)));

/**
 * Asks first if the move changes who can see or edit the page.
 * @type {(item: Item, place: Place, leaves?: boolean) => Promise<Outcome | undefined>}
 */
export async function move(item, place, leaves) {
  const values = { id: item.id, ...place, leaves };
  const outcome = await change('Move', values);
  if (!outcome.warning) return outcome;

  return formDialog({
    title: word('Tree.MoveQuestion', item.name),
    content: [paragraph(outcome.warning), ...impactOf(outcome.impact)],
    action: word('Tree.MoveAnyway'),
    danger: true,
    submit: () => change('Move', { ...values, confirmed: true }),
  });
}

/** @type {Dialog} */
export function moveDialog({ item }, leaves) {
  const labels = { inside: word('Tree.PutInside'), before: word('Tree.PutBefore'), after: word('Tree.PutAfter') };
  const fields = isFile(item)
    ? [pageField(word('Tree.BelongsTo'), 'target', item.parent ?? '', PARENT_TYPES)]
    : [pageField(word('Tree.Destination'), 'target', item.parent ?? '', ''), radios(word('Tree.Put'), 'where', labels)];
  return formDialog({
    title: word('Tree.MoveTitle', item.name),
    content: [...fields, paragraph(word('Tree.MoveHint'), 'quiet')],
    action: word('Tree.Move'),
    submit(values) {
      const place = { target: values.get('target'), where: values.get('where') ?? 'inside' };
      return move(item, /** @type {Place} */ (place), leaves);
    },
  });
}

/** @type {Dialog} */
export function copyDialog(section, leaves) {
  const { item } = section;
  const name = element('input', { name: 'name', value: copyName(item), required: true, maxLength: 200 });
  const fields = [
    element('label', {}, word('Tree.CopysName'), name),
    pageField(word('Tree.Below'), 'parent', item.parent ?? item.id, PARENT_TYPES),
  ];

  // A page's own files come along either way.
  const ownsItsFiles = ['sv:page', 'sv:article'].includes(item.type);
  if (section.pages > 0 || (section.files > 0 && !ownsItsFiles)) {
    const labels = { true: word('Tree.CopyAll', amountOf(section)), false: word('Tree.CopyAlone', item.name) };
    fields.push(radios(word('Tree.CopyWhat'), 'subtree', labels));
  }

  if (item.type === 'sv:archive') fields.push(paragraph(word('Tree.CopyArchiveHint'), 'quiet'));

  return formDialog({
    title: word('Tree.CopyTitle', item.name),
    content: [...fields, paragraph(word('Tree.CopyHint'), 'quiet')],
    action: word('Tree.Copy'),
    submit(values) {
      const entered = /** @type {Record<string, string>} */ (Object.fromEntries(values));
      return change('Copy', { id: item.id, ...entered, leaves });
    },
  });
}

/** @type {Dialog} */
export async function trashDialog(section, leaves) {
  const { id, name } = section.item;
  const amount = amountOf(section);
  const referrers = await readImpactOfDeleting(id).then(referrersOf, () => [paragraph(word('Common.Unchecked'))]);
  return formDialog({
    title: word('Tree.TrashQuestion', name),
    content: [
      paragraph(amount ? word('Tree.TrashWith', amount) : word('Tree.TrashAlone')),
      ...referrers,
      paragraph(word('Tree.TrashHint'), 'quiet'),
    ],
    action: word('Common.Delete'),
    danger: true,
    submit: () => change('Trash', { id, leaves }),
  });
}
