// A file's own screen. editor/node-form.js saves its form.
import { find } from '../../../Platform.Pages/Browser/dom.js';
import { FocalPointField } from '../images/focal-point.js';
import { Notice } from '../tree/notice.js';
import { word } from '../words.js';
import { deleteDialog, moveDialog, named } from './dialogs.js';
import { drawIcons } from './file-icons.js';

const root = find(document, '[data-file]', HTMLElement);
const form = find(root, '[data-node-form]', HTMLFormElement);
const { file = '', name = '', parent = '' } = root.dataset;
const subject = { ...named(file, name), leaves: true };
const notice = new Notice(root);

/** @param {HTMLElement} holder */
function setUpFocalPoint(holder) {
  const input = find(form, '[name=focalPoint]', HTMLInputElement);
  const field = new FocalPointField(holder.dataset.focal ?? '', (value) => {
    input.value = value;
    input.dispatchEvent(new Event('input', { bubbles: true }));
  });
  input.addEventListener('change', () => field.show(input.value));
  field.show(input.value);
  holder.replaceChildren(field.element);
}

/** Only read-only, since a disabled field is not sent, and the text is to be there if the box is unticked. */
function setUpDecorative() {
  const box = find(form, '[type=checkbox][name=decorative]', HTMLInputElement);
  const show = () => (find(form, '[name=description]', HTMLTextAreaElement).readOnly = box.checked);
  box.addEventListener('change', show);
  show();
}

async function copyAddress() {
  const address = find(root, '[data-address]', HTMLInputElement);
  address.select();

  // Only a secure page has the clipboard.
  const isCopied = await navigator.clipboard?.writeText(address.value).then(
    () => true,
    () => false,
  );
  notice.tell(word(isCopied ? 'Library.Copied' : 'Library.CopyByHand'));
}

/** @type {Record<string, () => Promise<unknown>>} By a button's data-action. */
const ACTIONS = {
  copy: copyAddress,
  move: async () => (await moveDialog(subject, parent)) && location.assign(location.pathname),
  delete: async () => (await deleteDialog(subject)) && location.assign(`/admin/files?folder=${parent}`),
};

root.addEventListener('click', ({ target }) => {
  const action = /** @type {HTMLElement} */ (target).dataset.action;
  if (action) ACTIONS[action]().catch(notice.fail);
});
form.addEventListener('input', () => {
  const state = find(form, '[data-unsaved]', HTMLElement);
  if (state.classList.contains('warn')) return;
  Object.assign(state, { className: 'badge warn', textContent: word('Library.Unsaved') });
});
drawIcons(root);

const preview = root.querySelector('[data-focal]');
if (preview instanceof HTMLElement) {
  setUpFocalPoint(preview);
  setUpDecorative();
}
