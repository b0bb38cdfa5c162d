import { element } from '../../../../Platform.Pages/Browser/dom.js';
import { word } from '../../words.js';
import { toast } from '../banners.js';
import { button, openDialog } from '../../controls.js';
import { deletedBlocks, editedBlocks, editedFields, hasRearranged, merged, plainText } from '../draft/merge.js';
import { store } from '../draft/store.js';
import { fieldLabel, titleOf } from '../names.js';
import { saver, settleConflict } from './saver.js';

/** @typedef {import('../draft/merge.js').Side} Side */

/** @type {(title: string, text?: string) => HTMLElement} */
const item = (title, text = '') => element('li', {}, element('strong', {}, title), element('span', {}, text));

/** @param {import('../draft/blocks.js').Block} block */
function gistOf(block) {
  if (block.type === 'text') return plainText(block.html ?? '');
  const values = block.settings ? Object.values(block.settings) : [block.alt, block.caption];
  return values.filter((value) => value && typeof value === 'string').join(' · ');
}

/** @type {(heading: string, side: Side) => HTMLElement} */
function changesOf(heading, side) {
  const items = [
    ...editedFields(side).map((name) => item(fieldLabel(name), side.after.fields[name])),
    ...editedBlocks(side).map((block) => item(titleOf(block), gistOf(block))),
    ...deletedBlocks(side).map((block) => item(word('Editor.Deleted', titleOf(block)), gistOf(block))),
  ];
  if (items.length === 0) items.push(item(word(hasRearranged(side) ? 'Editor.Rearranged' : 'Editor.NoChanges')));
  const list = element('ul', { tabIndex: 0, ariaLabel: heading }, ...items);
  return element('section', { className: 'changes' }, element('h3', {}, heading), list);
}

/** Shows what each editor has done, and lets this one choose. */
export function askWhatToKeep() {
  if (!saver.conflict) return;

  const { savedBy, draft } = saver.conflict;
  const mine = { before: saver.saved.sent, after: store.draft };
  const theirs = { before: saver.saved.stored, after: draft };

  /** @type {(chosen: import('../draft/blocks.js').Draft) => () => Promise<void>} */
  const keep = (chosen) => async () => {
    choices.inert = true;
    const isSettled = await settleConflict(chosen);
    dialog.close();
    if (isSettled) toast(word('Editor.ConflictSettled'));
    else if (!saver.fault) askWhatToKeep();
  };

  const choices = element(
    'div',
    { className: 'buttons' },
    button(word('Editor.KeepBoth'), keep(merged(mine, theirs)), 'primary'),
    button(word('Editor.KeepMine'), keep(mine.after)),
    button(word('Editor.KeepTheirs'), keep(theirs.after)),
  );
  const dialog = openDialog(
    word('Editor.ChooseWhatToKeep'),
    'conflict',
    element(
      'div',
      { className: 'columns' },
      changesOf(word('Editor.MyChanges'), mine),
      changesOf(word('Editor.TheirChanges', savedBy), theirs),
    ),
    element('p', { className: 'quiet' }, word('Editor.ConflictHint')),
    choices,
  );
}
