import { computePosition, flip, offset, shift } from '@floating-ui/dom';
import { Selection } from '@tiptap/pm/state';
import { isInTable, selectedRect } from '@tiptap/pm/tables';
import { element } from '../../../Platform.Pages/Browser/dom.js';
import { word } from '../words.js';
import { icon } from './icons.js';
import { moveFocus } from './roving-focus.js';

/** @typedef {import('@tiptap/core').Editor} Editor */
/** @typedef {{ label: string, run(): unknown, enabled?: boolean, checked?: boolean }} Item */

/** @param {Editor} editor */
function tableOf({ state }) {
  const { table, tableStart, map, ...selected } = selectedRect(state);
  const position = tableStart - 1;
  const before = state.doc.resolve(position).nodeBefore;
  const caption = before?.type.name === 'tableCaption' ? before : null;

  /** @param {{ right: number, bottom: number }} corner */
  const areHeaders = (corner) =>
    map.cellsInRect({ left: 0, top: 0, ...corner }).every((cell) => table.nodeAt(cell)?.type.name === 'tableHeader');

  return {
    start: position - (caption?.nodeSize ?? 0),
    position,
    end: position + table.nodeSize,
    hasHeaderRow: areHeaders({ right: map.width, bottom: 1 }),
    hasHeaderColumn: areHeaders({ right: 1, bottom: map.height }),
    hasOtherRows: selected.bottom - selected.top < map.height,
    hasOtherColumns: selected.right - selected.left < map.width,
  };
}

/**
 * @param {Editor} editor
 * @returns {Item[][]}
 */
function groupsOf(editor) {
  const table = tableOf(editor);
  const caption = { from: table.start, to: table.position };
  const hasCaption = caption.from < caption.to;
  const chain = () => editor.chain();
  const toggleCaption = () =>
    hasCaption ? chain().deleteRange(caption) : chain().insertContentAt(table.position, { type: 'tableCaption' });

  return [
    [
      { label: word('Text.RowAbove'), run: () => chain().addRowBefore().run() },
      { label: word('Text.RowBelow'), run: () => chain().addRowAfter().run() },
      { label: word('Text.ColumnBefore'), run: () => chain().addColumnBefore().run() },
      { label: word('Text.ColumnAfter'), run: () => chain().addColumnAfter().run() },
    ],
    [
      { label: word('Text.HeaderRow'), run: () => chain().toggleHeaderRow().run(), checked: table.hasHeaderRow },
      {
        label: word('Text.HeaderColumn'),
        run: () => chain().toggleHeaderColumn().run(),
        checked: table.hasHeaderColumn,
      },
      { label: word('Text.Caption'), run: () => toggleCaption().run(), checked: hasCaption },
    ],
    [
      { label: word('Text.MergeCells'), run: () => chain().mergeCells().run(), enabled: editor.can().mergeCells() },
      { label: word('Text.SplitCell'), run: () => chain().splitCell().run(), enabled: editor.can().splitCell() },
      {
        label: word('Text.ParagraphAfter'),
        run: () => chain().insertContentAt(table.end, { type: 'paragraph' }).run(),
      },
    ],
    [
      { label: word('Text.DeleteRow'), run: () => chain().deleteRow().run(), enabled: table.hasOtherRows },
      { label: word('Text.DeleteColumn'), run: () => chain().deleteColumn().run(), enabled: table.hasOtherColumns },
      { label: word('Text.DeleteTable'), run: () => chain().deleteRange({ from: table.start, to: table.end }).run() },
    ],
  ];
}

/**
 * @param {Editor} editor
 * @param {HTMLElement} opener
 */
async function openMenu(editor, opener) {
  const menu = element('div', { className: 'text-menu', role: 'menu', ariaLabel: word('Text.Table'), popover: 'auto' });

  /** @param {Item} item */
  function menuItem({ label, run, enabled = true, checked }) {
    function onclick() {
      if (!enabled) return;
      menu.hidePopover();
      run();
      editor.view.focus();
    }

    const state =
      checked === undefined ? { role: 'menuitem' } : { role: 'menuitemcheckbox', ariaChecked: `${checked}` };
    const properties = { ...state, tabIndex: -1, ariaDisabled: `${!enabled}`, onclick };
    return element('button', { type: 'button', ...properties }, icon('check2'), label);
  }

  const groups = groupsOf(editor).map((items) => items.map(menuItem));
  menu.append(...groups.map((items) => element('div', { role: 'group' }, ...items)));
  menu.addEventListener('keydown', (event) => {
    event.stopPropagation();
    moveFocus(event, groups.flat(), 'ArrowUp', 'ArrowDown');
    if (event.key === 'Tab') menu.hidePopover();
    if (event.key !== 'Escape') return;
    menu.hidePopover();
    opener.focus();
  });
  menu.addEventListener('toggle', () => {
    const isOpen = menu.matches(':popover-open');
    opener.ariaExpanded = `${isOpen}`;
    if (!isOpen) menu.remove();
  });

  // A click in the page's frame does not reach this document, so it would not close the menu.
  editor.view.dom.ownerDocument.addEventListener('pointerdown', () => menu.hidePopover(), { once: true });
  opener.closest('[role=toolbar]')?.after(menu);
  menu.showPopover();
  const middleware = [offset(4), flip(), shift({ padding: 8 })];
  const { x, y } = await computePosition(opener, menu, { strategy: 'fixed', placement: 'bottom-start', middleware });
  Object.assign(menu.style, { left: `${x}px`, top: `${y}px` });
  groups[0][0].focus();
}

/**
 * @param {Editor} editor
 * @param {HTMLElement} opener
 */
export function insertOrEditTable(editor, opener) {
  // A caption counts as a part of its table.
  const { $to } = editor.state.selection;
  if ($to.parent.type.name === 'tableCaption') {
    const firstCell = Selection.near(editor.state.doc.resolve($to.after()));
    editor.view.dispatch(editor.state.tr.setSelection(firstCell));
  }

  if (isInTable(editor.state)) return openMenu(editor, opener);

  // Selected words stay.
  const { empty, to } = editor.state.selection;
  if (!empty) editor.commands.setTextSelection(to);
  editor.commands.insertTable({ rows: 3, cols: 3, withHeaderRow: true });
  return editor.view.focus();
}
