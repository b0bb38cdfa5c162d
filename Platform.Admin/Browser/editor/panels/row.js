import { element } from '../../../../Platform.Pages/Browser/dom.js';
import { word } from '../../words.js';
import { FULL_WIDTH, isSame, locate, widthsOf, withColumnCount } from '../draft/blocks.js';
import { changeBlock, store } from '../draft/store.js';

/** In twelfths. The first of each count is the equal one. */
const LAYOUTS = [
  [12],
  [6, 6],
  [8, 4],
  [4, 8],
  [9, 3],
  [3, 9],
  [4, 4, 4],
  [6, 3, 3],
  [3, 6, 3],
  [3, 3, 6],
  [3, 3, 3, 3],
];

/** @type {(widths: number[]) => boolean} */
const areEqual = (widths) => widths.every((width) => width === widths[0]);

/** @type {(name: string, label: string, widths: number[], choose: () => void) => HTMLLabelElement} */
function choice(name, label, widths, choose) {
  const bars = widths.map((width) => {
    const bar = element('i', {});
    bar.style.flexGrow = String(width);
    return bar;
  });
  const radio = element('input', { type: 'radio', name, value: widths.join(), onchange: choose });
  return element(
    'label',
    { className: 'layout-choice' },
    radio,
    element('span', { className: 'bars' }, ...bars),
    label,
  );
}

/** @type {(legend: string, choices: HTMLElement) => HTMLElement} */
const group = (legend, choices) => element('fieldset', {}, element('legend', {}, legend), choices);

/** @type {(block: import('../draft/blocks.js').Block) => import('./panel.js').Content} */
export function rowPanel(block) {
  const { id } = block;
  const row = () => locate(store.draft.areas, id)?.block ?? block;
  const counts = element(
    'div',
    { className: 'layout-choices counts' },
    ...LAYOUTS.filter(areEqual).map((widths) =>
      choice('count', String(widths.length), widths, () => changeBlock(id, withColumnCount(row(), widths.length))),
    ),
  );
  const layouts = element('div', { className: 'layout-choices' });
  const widthsGroup = group(word('Editor.Widths'), layouts);

  /** @param {number[]} widths */
  function layoutChoice(widths) {
    const label = widths.map((width) => `${Math.round((100 * width) / FULL_WIDTH)}%`).join(' + ');
    return choice('widths', label, widths, () => changeBlock(id, { widths: areEqual(widths) ? undefined : widths }));
  }

  function update() {
    const widths = widthsOf(row());
    const radioOf = () => [...layouts.querySelectorAll('input')].find((radio) => radio.value === widths.join());
    if (!radioOf()) {
      const offered = LAYOUTS.filter((each) => each.length === widths.length);
      const own = offered.some((each) => isSame(each, widths)) ? [] : [widths];
      layouts.replaceChildren(...[...offered, ...own].map(layoutChoice));
    }

    Object.assign(radioOf() ?? {}, { checked: true });
    counts.querySelectorAll('input')[widths.length - 1].checked = true;
    widthsGroup.hidden = layouts.childElementCount < 2;
  }

  update();
  return {
    element: element(
      'div',
      { className: 'panel-body stack' },
      group(word('Editor.ColumnCount'), counts),
      widthsGroup,
      element('p', { className: 'quiet' }, word('Editor.ColumnsHint')),
    ),
    update,
  };
}
