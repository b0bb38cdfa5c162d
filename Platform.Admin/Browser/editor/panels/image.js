import { element } from '../../../../Platform.Pages/Browser/dom.js';
import { button, hintOn, labelled } from '../../controls.js';
import { onImageChange } from '../../images/image-changes.js';
import { ownTextOf } from '../../images/own-text.js';
import { attachPickerField } from '../../picker-field.js';
import { pickers } from '../../pickers.js';
import { word } from '../../words.js';
import { locate } from '../draft/blocks.js';
import { changeBlock, store } from '../draft/store.js';
import { replaceImage, setImage } from '../image-uploads.js';
import { blockField } from './block-field.js';
import { ownImageSection } from './image-own.js';

/** @import { Choice } from '../../picker-field.js' */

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
  const ownCaption = button('', () => changeBlock(id, { caption: own?.caption ?? undefined }), 'link offered-caption');
  const link = element('input', { placeholder: word('Editor.NoLink') });
  const ratios = [...new Set([...RATIOS, presentRatio ?? RATIOS[0]])].map((each) => new Option(each));
  const ratio = element('select', {}, new Option(word('Editor.OwnRatio'), ''), ...ratios);
  const ownSection = ownImageSection();
  const listening = new AbortController();
  const present = () => locate(store.draft.areas, id)?.block;

  /** @type {Choice | undefined} */
  let own;

  // Before the field's own listener, which then finds nothing left to change.
  image.addEventListener('input', () => image.value !== present()?.image && setImage(id, image.value));
  const updates = [
    blockField(image, id, 'image'),
    blockField(alt, id, 'alt'),
    blockField(caption, id, 'caption'),
    blockField(link, id, 'link'),
    blockField(ratio, id, 'ratio'),
  ];

  function update() {
    for (const each of updates) each();
    decorative.checked = alt.disabled = present()?.alt === '';
    ownCaption.hidden = !own?.caption || Boolean(present()?.caption);
  }

  /** @param {Choice | undefined} described */
  function showOwn(described) {
    own = described;
    alt.placeholder = ownTextOf(own);
    ownCaption.textContent = word('Images.UseOwnCaption', own?.caption ?? '');
    ownSection.show(own);
    update();
  }

  async function readOwn() {
    const wanted = image.value;
    const described = await pickers.describe([wanted]).catch(() => undefined);
    if (described && wanted === image.value) showOwn(described[0]);
  }

  // So that a slip of the hand does not cost the text.
  let altBefore = '';
  decorative.addEventListener('change', () => {
    if (decorative.checked) altBefore = alt.value.trim();
    changeBlock(id, { alt: decorative.checked ? '' : altBefore || undefined });
  });
  ownCaption.addEventListener('click', () => caption.focus());
  image.addEventListener('change', readOwn);
  onImageChange((changed) => changed.id === image.value && showOwn(changed), listening.signal);

  // The image may have been edited in another tab.
  document.addEventListener('visibilitychange', readOwn, { signal: listening.signal });
  link.dataset.removable = '';
  update();
  readOwn();

  const body = element(
    'div',
    { className: 'panel-body stack' },
    pickerField(word('Editor.Image'), image, 'images'),
    labelled(word('Editor.Alt'), alt),
    hintOn(alt, word('Editor.AltHint')),
    element('label', { className: 'choice' }, decorative, word('Editor.Decorative')),
    labelled(word('Editor.Caption'), caption),
    ownCaption,
    pickerField(word('Editor.Link'), link, 'links'),
    labelled(word('Editor.Ratio'), ratio),
    ownSection.element,
  );

  return { element: body, update, receive: (files) => replaceImage(id, files), leave: async () => listening.abort() };
}
