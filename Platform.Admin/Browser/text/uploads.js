import { uploadInTray } from '../images/upload-tray.js';
import { word } from '../words.js';
import { notify } from './notices.js';

/** @typedef {import('@tiptap/core').Editor} Editor */

let started = 0;

/**
 * Gives the images that wait for an upload its address, or with null removes them. False if there are none.
 * @param {Editor} editor
 * @param {string} key
 * @param {string | null} src
 */
function settle({ state, view }, key, src) {
  const change = state.tr.setMeta('addToHistory', false);
  state.doc.descendants((node, position) => {
    if (node.attrs.upload !== key) return;
    if (src) change.setNodeAttribute(position, 'src', src).setNodeAttribute(position, 'upload', null);
    else change.delete(change.mapping.map(position), change.mapping.map(position + node.nodeSize));
  });
  view.dispatch(change);
  return change.docChanged;
}

/**
 * Uploads an image below a page, while the editor goes on typing.
 * @param {Editor} editor
 * @param {File} file
 * @param {string} pageId
 * @returns {string} For the `upload` attribute of the image that is to show it.
 */
export function startUpload(editor, file, pageId) {
  const key = `${++started}`;
  uploadInTray(file, pageId, 'images').then((image) => {
    const isPlaced = !editor.isDestroyed && settle(editor, key, image?.url ?? null);
    if (image && !isPlaced) notify(word('Text.UploadedTooLate', image.name));
  });
  return key;
}
