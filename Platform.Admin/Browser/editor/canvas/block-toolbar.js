import { element } from '../../../../Platform.Pages/Browser/dom.js';
import { word } from '../../words.js';
import { duplicateBlock, moveBlock, removeBlock, stepBlock } from '../commands.js';
import { listsOf, locate, stepFrom } from '../draft/blocks.js';
import { select, store } from '../draft/store.js';
import { icon } from '../icons.js';
import { attachMenu } from '../menu.js';
import { iconOf, listName, titleOf } from '../names.js';
import { showPanel } from '../panels/panel.js';
import { elementOf, focusSelected, sheet, takesBlocks } from './view.js';

const MARGIN = 6;

// Leaves room for the button that adds a block before.
const LIFT = 28;

const selected = () => locate(store.draft.areas, store.selected);

/** @type {(name: import('../icons.js').IconName, label: string, run?: (id: string) => unknown) => HTMLButtonElement} */
function tool(name, label, run) {
  const button = element('button', { type: 'button', className: 'tool', ariaLabel: label, title: label }, icon(name));

  // A button that is really disabled would lose the focus.
  button.addEventListener('click', () => store.selected && button.ariaDisabled !== 'true' && run?.(store.selected));
  return button;
}

/** @returns {import('../menu.js').MenuItem[]} */
function destinations() {
  const found = selected();
  if (!found) return [];

  const { areas } = store.draft;
  return listsOf(areas)
    .filter((list) => list.key !== found.list.key && takesBlocks(list.area) && !(list.row && found.block.columns))
    .map((list) => ({
      label: listName(areas, list),
      icon: list.row ? 'row' : 'area',
      run: () => moveBlock(found.block.id, { list: list.key, index: list.blocks.length }),
    }));
}

function selectRow() {
  select(selected()?.list.row?.id ?? null);
  showPanel('block', true);
}

export const handle = element('div', { className: 'block-handle', title: word('Editor.DragHint') });
const up = tool('up', word('Editor.MoveUp'), (id) => stepBlock(id, -1));
const down = tool('down', word('Editor.MoveDown'), (id) => stepBlock(id, 1));
const moveTo = tool('move', word('Editor.MoveTo'));
const duplicate = tool('duplicate', word('Editor.Duplicate'), duplicateBlock);
const toRow = tool('row', word('Editor.SelectRow'), selectRow);

export const blockToolbar = element(
  'div',
  { className: 'block-toolbar', role: 'group', hidden: true },
  handle,
  up,
  down,
  moveTo,
  duplicate,
  tool('settings', word('Editor.BlockSettings'), () => showPanel('block', true)),
  toRow,
  tool('remove', word('Common.Delete'), removeBlock),
);

attachMenu(moveTo, destinations);
blockToolbar.addEventListener('keydown', (event) => event.key === 'Escape' && focusSelected());

/** @param {NonNullable<ReturnType<typeof selected>>} found */
function showState({ block, list }) {
  const { areas } = store.draft;
  if (handle.dataset.block !== block.id) {
    handle.dataset.block = block.id;
    handle.replaceChildren(icon('grip'), iconOf(block), element('span', { className: 'block-title' }, titleOf(block)));
    blockToolbar.ariaLabel = word('Editor.BlockTools', titleOf(block));
  }

  up.ariaDisabled = String(!stepFrom(areas, block.id, -1));
  down.ariaDisabled = String(!stepFrom(areas, block.id, 1));
  moveTo.hidden = destinations().length === 0;
  duplicate.hidden = block.type === 'app' && !block.addon;
  toRow.hidden = !list.row;
}

/** Above the block's right corner, where it hides the least text. It stays in view while a long block scrolls. */
export function placeBlockToolbar() {
  const found = selected();
  const box = elementOf(store.selected)?.getBoundingClientRect();
  blockToolbar.hidden = !found || !box;
  if (!found || !box) return;

  showState(found);
  const { offsetWidth: width, offsetHeight: height } = blockToolbar;
  const over = box.top - height - LIFT;
  const isShort = box.bottom + LIFT + height < sheet.clientHeight / 2;
  const whenNoRoom = isShort ? box.bottom + LIFT : MARGIN;
  const left = Math.max(MARGIN, Math.min(box.right + MARGIN, sheet.clientWidth - MARGIN) - width);
  Object.assign(blockToolbar.style, { left: `${left}px`, top: `${over >= MARGIN ? over : whenNoRoom}px` });
}
