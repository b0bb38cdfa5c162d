import { destinationFor, sendFile } from '../page-files.js';
import { messageOf } from '../tree/server.js';
import { word } from '../words.js';
import { notify } from './notices.js';

/** @typedef {import('@tiptap/core').Editor} Editor */

let started = 0;

/** One at a time, since a pasted document can hold many. */
let queue = Promise.resolve();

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
 * @param {Editor} editor
 * @param {string} key
 * @param {File} file
 * @param {string} pageId
 */
async function upload(editor, key, file, pageId) {
  try {
    const { url, name } = await sendFile(file, await destinationFor(pageId), 'images');
    const isPlaced = !editor.isDestroyed && settle(editor, key, url);
    if (!isPlaced) notify(word('Text.UploadedTooLate', name));
  } catch (error) {
    notify(word('Text.NotUploaded', file.name, messageOf(error)));
    if (!editor.isDestroyed) settle(editor, key, null);
  }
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
  queue = queue.then(() => upload(editor, key, file, pageId));
  return key;
}
