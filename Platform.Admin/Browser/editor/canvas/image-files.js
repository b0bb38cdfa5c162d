import { element } from '../../../../Platform.Pages/Browser/dom.js';
import { bringsFiles, pastedFiles, receiveFiles } from '../../images/receive-files.js';
import { locate } from '../draft/blocks.js';
import { selectedBlock, store } from '../draft/store.js';
import { on } from '../events.js';
import { addImages, replaceImage } from '../image-uploads.js';
import { nearestGap } from './gaps.js';
import { closest } from './input.js';
import { cover, overlay } from './overlay.js';
import { isInTyped } from './typing.js';
import { view } from './view.js';

// Image files that are dropped or pasted outside a text. On an image block they replace its image.

const indicator = element('div', { className: 'drop-indicator for-files', hidden: true });

/** A text takes files itself. @param {Event} event */
const isForText = ({ target }) => isInTyped(target) && !closest(target, '[data-edit-name]');

/** @param {DragEvent} event */
const imageBlockAt = ({ target }) => closest(target, '[data-edit-block][data-edit-type=image]');

const endOfMain = () => ({ list: 'main', index: store.draft.areas.main?.length ?? 0 });

/** @param {DragEvent} event */
function showPlace(event) {
  indicator.hidden = true;
  if (!bringsFiles(event) || isForText(event)) return;

  const block = imageBlockAt(event);
  const place = block
    ? { box: block.getBoundingClientRect(), isEmpty: true }
    : nearestGap(event.clientX, event.clientY);
  if (!place) return;
  indicator.hidden = false;
  indicator.classList.toggle('box', place.isEmpty);
  cover(indicator, place.box);
}

/** @param {DragEvent} event */
function drop(event) {
  indicator.hidden = true;
  if (!bringsFiles(event) || isForText(event)) return;

  event.preventDefault();
  const files = [...(event.dataTransfer?.files ?? [])];
  const blockId = imageBlockAt(event)?.dataset.editBlock;
  if (blockId) replaceImage(blockId, files);
  else addImages(nearestGap(event.clientX, event.clientY) ?? endOfMain(), files);
}

/** @param {File[]} files */
function addAfterSelected(files) {
  const found = locate(store.draft.areas, store.selected);
  addImages(found ? { list: found.list.key, index: found.index + 1 } : endOfMain(), files);
}

/** @param {ClipboardEvent} event */
function paste(event) {
  const files = isForText(event) ? [] : pastedFiles(event);
  if (files.length === 0) return;

  event.preventDefault();
  const block = selectedBlock();
  if (block?.type === 'image') replaceImage(block.id, files);
  else addAfterSelected(files);
}

export function takeImageFiles() {
  overlay.append(indicator);
  receiveFiles(document.body, addAfterSelected);
  on(['canvas'], () => {
    const frameWindow = /** @type {Window} */ (view.page.defaultView);
    frameWindow.addEventListener('dragover', showPlace, true);
    frameWindow.addEventListener('dragleave', () => (indicator.hidden = true), true);
    frameWindow.addEventListener('drop', drop, true);
    frameWindow.addEventListener('paste', paste, true);
  });
}
