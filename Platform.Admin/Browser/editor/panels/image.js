import { element } from '../../../../Platform.Pages/Browser/dom.js';
import { attachPickerField } from '../../picker-field.js';
import { pickers } from '../../pickers.js';
import { word } from '../../words.js';
import { hintOn, labelled } from '../../controls.js';
import { locate } from '../draft/blocks.js';
import { changeBlock, store } from '../draft/store.js';
import { blockField } from './block-field.js';

const RATIOS = ['21:9', '16:9', '3:2', '4:3', '1:1', '3:4'];

/** @type {(label: string, input: HTMLInputElement, source: string) => HTMLElement} */
function pickerField(label, input, source) {
  const fieldset = element('fieldset', {}, element('legend', {}, label), input);
  attachPickerField(input, pickers, { source, external: source === 'links', label });
  return fieldset;
}

/** @type {(block: import('../draft/blocks.js').Block) => import('./panel.js').Content} */
export function imagePanel({ id, ratio: presentRatio }) {
  const image = element('input', {});
  const alt = element('textarea', { rows: 2, maxLength: 2000 });
  const decorative = element('input', { type: 'checkbox' });
  const caption = element('textarea', { rows: 2, maxLength: 2000 });
  const link = element('input', { placeholder: word('Editor.NoLink') });
  const ratios = [...new Set([...RATIOS, presentRatio ?? RATIOS[0]])].map((each) => new Option(each));
  const ratio = element('select', {}, new Option(word('Editor.OwnRatio'), ''), ...ratios);
  const updates = [
    blockField(image, id, 'image'),
    blockField(alt, id, 'alt'),
    blockField(caption, id, 'caption'),
    blockField(link, id, 'link'),
    blockField(ratio, id, 'ratio'),
  ];

  function update() {
    for (const each of updates) each();
    decorative.checked = alt.disabled = locate(store.draft.areas, id)?.block.alt === '';
  }

  async function showOwnAlt() {
    const [described] = await pickers.describe([image.value]).catch(() => []);
    alt.placeholder = described?.alt ?? '';
  }

  // So that a slip of the hand does not cost the text.
  let altBefore = '';
  decorative.addEventListener('change', () => {
    if (decorative.checked) altBefore = alt.value.trim();
    changeBlock(id, { alt: decorative.checked ? '' : altBefore || undefined });
  });
  image.addEventListener('change', showOwnAlt);
  link.dataset.removable = '';
  update();
  showOwnAlt();

  return {
    element: element(
      'div',
      { className: 'panel-body stack' },
      pickerField(word('Editor.Image'), image, 'images'),
      labelled(word('Editor.Alt'), alt),
      hintOn(alt, word('Editor.AltHint')),
      element('label', { className: 'choice' }, decorative, word('Editor.Decorative')),
      labelled(word('Editor.Caption'), caption),
      pickerField(word('Editor.Link'), link, 'links'),
      labelled(word('Editor.Ratio'), ratio),
    ),
    update,
  };
}
