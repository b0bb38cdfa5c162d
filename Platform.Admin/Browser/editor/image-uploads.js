import { uploadInTray } from '../images/upload-tray.js';
import { elementOf, reveal } from './canvas/view.js';
import { inserted, locate, newId } from './draft/blocks.js';
import { change, changeBlock, select, store } from './draft/store.js';
import { setup } from './setup.js';

// Image blocks from files. The editor may be typing when an upload ends, so nothing here takes the focus.

/** @param {File[]} files */
const uploadAll = (files) => files.map((file) => uploadInTray(file, setup.id, 'images'));

/** @param {string} id */
function placeAfter(id) {
  const found = locate(store.draft.areas, id);
  return found && { list: found.list.key, index: found.index + 1 };
}

/** @type {(place: import('./draft/blocks.js').Place, uploads: ReturnType<typeof uploadAll>) => Promise<void>} */
async function addUploaded(place, uploads) {
  for (const upload of uploads) {
    const image = await upload;
    if (!image) continue;

    const id = newId();
    change({ areas: inserted(store.draft.areas, place, { id, type: 'image', image: image.id }) });
    place = placeAfter(id) ?? place;
    if (store.isTyping) continue;
    select(id);
    reveal(elementOf(id));
  }
}

/** @type {(place: import('./draft/blocks.js').Place, files: File[]) => Promise<void>} */
export const addImages = (place, files) => addUploaded(place, uploadAll(files));

/**
 * The block's alternative text was about the image that it had.
 * @type {(blockId: string, imageId: string) => void}
 */
export const setImage = (blockId, imageId) => changeBlock(blockId, { image: imageId, alt: undefined });

/**
 * The first file replaces the block's image, and any others follow it.
 * @type {(blockId: string, files: File[]) => Promise<void>}
 */
export async function replaceImage(blockId, files) {
  const [first, ...others] = uploadAll(files);
  const image = await first;
  if (image) setImage(blockId, image.id);

  const place = placeAfter(blockId);
  if (place) await addUploaded(place, others);
}
