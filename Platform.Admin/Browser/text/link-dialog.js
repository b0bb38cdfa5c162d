import { getMarkRange } from '@tiptap/core';
import { TextSelection } from '@tiptap/pm/state';
import { element } from '../../../Platform.Pages/Browser/dom.js';
import { button, labelled } from '../controls.js';
import { pickers } from '../pickers.js';
import { word } from '../words.js';
import { addressOf } from './addresses.js';
import { anchorsOf, placeAnchor } from './anchors.js';
import { openDialog } from './dialog.js';

/** @typedef {import('@tiptap/core').Editor} Editor */

/**
 * What is to be linked: the selection, or the whole link that it lies in.
 * @param {Editor} editor
 */
function targetOf(editor) {
  const { doc, selection, schema } = editor.state;
  const around = getMarkRange(selection.$from, schema.marks.link);
  const isInLink = around !== undefined && around.to >= selection.to;
  const { from, to } = isInLink ? around : selection;

  /** @type {import('@tiptap/pm/model').Mark | undefined} */
  let link;
  let isWords = doc.resolve(from).sameParent(doc.resolve(to));
  doc.nodesBetween(from, to, (node) => {
    if (from < to) link ??= schema.marks.link.isInSet(node.marks);
    if (from < to && node.isLeaf && !node.isText) isWords = false;
  });
  return { from, to, link, isWords, words: doc.textBetween(from, to) };
}

/**
 * A page's address may still change, which its id does not.
 * @param {import('../picker-field.js').Choice} choice
 */
const hrefOf = ({ id, type, url }) => (/^sv:(sitePage|page|article)$/.test(type) ? `/${id}.html` : (url ?? ''));

/** @param {string} href */
async function nameOfPage(href) {
  const id = /^\/(\d+\.\w+)\.html(#|$)/.exec(href)?.[1];
  if (!id) return '';

  // The name is only a help, so the dialog does without it when the host cannot be reached.
  const choices = await pickers.describe([id]).catch(() => null);
  if (!choices) return '';
  return choices.length > 0 ? word('Text.LeadsTo', choices[0].name) : word('Text.LeadsToDeleted');
}

/**
 * @param {Editor} editor
 * @param {ReturnType<typeof targetOf>} target
 * @param {{ href: string, words: string, anchor?: import('./anchors.js').Anchor }} wanted
 */
function setLink({ state, view }, target, { href, words, anchor }) {
  const change = state.tr;
  if (anchor) placeAnchor(change, anchor);

  // With the caret beside a table, the words get a paragraph of their own, which moves them.
  const replaces = target.isWords && words !== target.words;
  if (replaces) change.insertText(words, target.from, target.to);
  const end = TextSelection.near(change.doc.resolve(change.mapping.map(target.to)), -1).to;
  const [from, to] = replaces ? [end - words.length, end] : [target.from, target.to];

  const link = state.schema.marks.link;
  change.addMark(from, to, link.create({ ...target.link?.attrs, href }));
  change.setSelection(TextSelection.near(change.doc.resolve(to), -1));
  view.dispatch(change.removeStoredMark(link).setMeta('preventAutolink', true));
}

/**
 * @param {import('./anchors.js').Anchor[]} anchors
 * @param {(href: string, name: string) => void} chosen
 */
function anchorList(anchors, chosen) {
  const options = anchors.map(({ label }) => element('option', {}, label));
  const prompt = element('option', {}, word('Text.ChooseHeading'));
  const list = element('select', { ariaLabel: word('Text.ChooseHeading'), hidden: anchors.length === 0 });
  list.append(prompt, ...options);
  list.addEventListener('change', () => {
    const anchor = anchors[list.selectedIndex - 1];
    if (anchor) chosen(`#${anchor.id}`, anchor.label);
  });
  return list;
}

/** @param {Editor} editor */
export function openLinkDialog(editor) {
  const target = targetOf(editor);
  const anchors = anchorsOf(editor);
  const oldHref = target.link?.attrs.href;
  const words = element('input', { value: target.words });
  const status = element('p', { id: 'text-link-status', className: 'hint', role: 'status' });
  const address = element('input', {
    value: oldHref ?? addressOf(target.words) ?? '',
    inputMode: 'url',
    autocapitalize: 'off',
    spellcheck: false,
    oninput: describe,
  });
  address.setAttribute('aria-describedby', status.id);

  async function describe() {
    const href = address.value;
    address.ariaInvalid = null;
    status.textContent = word('Text.AddressHint');
    const name = await nameOfPage(href);
    if (name && href === address.value) status.textContent = name;
  }

  /** @type {(href: string, name: string) => void} */
  function chosen(href, name) {
    address.value = href;
    words.value ||= name;
    describe();
  }

  async function pick() {
    const choice = await pickers.pick({ source: 'links', types: [], external: false });
    if (choice) chosen(hrefOf(choice), choice.name);
    address.focus();
  }

  function apply() {
    const href = address.value === oldHref ? oldHref : addressOf(address.value);
    if (!href) {
      address.ariaInvalid = 'true';
      status.textContent = word('Text.NotAnAddress');
      address.focus();
      return false;
    }

    const anchor = anchors.find(({ id }) => href === `#${id}`);
    setLink(editor, target, { href, anchor, words: words.value.trim() ? words.value : address.value.trim() });
    return true;
  }

  function remove() {
    const change = editor.state.tr.removeMark(target.from, target.to, editor.schema.marks.link);
    editor.view.dispatch(change.setMeta('preventAutolink', true));
  }

  const sources = [button(word('Text.ChoosePage'), pick), anchorList(anchors, chosen)];
  describe();
  openDialog(editor, {
    title: target.link ? word('Text.EditLink') : word('Text.Link'),
    fields: [
      labelled(word('Text.Address'), address),
      status,
      element('div', { className: 'text-sources' }, ...sources),
      ...(target.isWords ? [labelled(word('Text.LinkWords'), words)] : []),
    ],
    apply,
    removal: target.link && { label: word('Text.RemoveLink'), run: remove },
  });
}
