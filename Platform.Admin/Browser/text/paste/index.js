import { Extension } from '@tiptap/core';
import { Fragment, Slice } from '@tiptap/pm/model';
import { Plugin } from '@tiptap/pm/state';
import { plainAddressOf } from '../../images/previews.js';
import { word } from '../../words.js';
import { moveCaretTo } from '../caret.js';
import { parseInert, prepare } from '../html.js';
import { KEPT } from '../kept-markup.js';
import { notify } from '../notices.js';
import { startUpload } from '../uploads.js';
import { clean, removeEmptyBlocks } from './clean.js';
import { filesOf } from './pictures.js';
import { unwrapEmptiedFigures } from './web.js';

/** @typedef {import('@tiptap/pm/view').EditorView} EditorView */
/** @typedef {(file: File) => string} Upload Gives the key by which the image waits for its address. */

/**
 * A picture from another site is not shown from there: that could vanish, and would tell that site of each visitor.
 * @param {HTMLElement} root
 * @param {string} rtf
 * @param {Upload} upload
 */
function takePictures(root, rtf, upload) {
  const ownSite = `${location.origin}/`;
  const images = [...root.querySelectorAll('img')];
  const sources = images.map((image) => image.getAttribute('src') ?? '');
  const files = filesOf(sources, rtf);
  let missing = 0;

  for (const [index, image] of images.entries()) {
    const file = files[index];
    image.removeAttribute('src');
    if (file) {
      image.dataset.upload = upload(file);
    } else if (sources[index].startsWith(ownSite)) {
      image.setAttribute('src', plainAddressOf(sources[index].slice(location.origin.length)));
    } else {
      image.remove();
      missing++;
    }
  }

  if (missing > 0) notify(missing === 1 ? word('Text.PictureLeftOut') : word('Text.PicturesLeftOut', missing));
}

/**
 * @param {string} html
 * @param {string} rtf
 * @param {Upload} upload
 */
function convert(html, rtf, upload) {
  const source = parseInert(html);
  const isFromThisEditor = source.querySelector('[data-pm-slice]') && source.querySelector(`[${KEPT}]`);
  if (isFromThisEditor) return html;
  if (source.querySelector('iframe, video, audio')) notify(word('Text.EmbedLeftOut'));

  const root = clean(source);
  takePictures(root, rtf, upload);
  unwrapEmptiedFigures(root);
  removeEmptyBlocks(root);
  return prepare(root).innerHTML;
}

/**
 * Office also puts a picture of the copied words on the clipboard. The words come first.
 * @param {DataTransfer | null} data
 */
function filesAlone(data) {
  if (!data?.files.length) return [];
  return clean(parseInert(data.getData('text/html'))).textContent?.trim() ? [] : [...data.files];
}

/**
 * A browser goes by a file's name, and knows no type for some images. The server then tells from the bytes.
 * @param {File} file
 */
const mayBeImage = ({ type }) => type.startsWith('image/') || ['', 'application/octet-stream'].includes(type);

/**
 * @param {EditorView} view
 * @param {File[]} files
 * @param {Upload} upload
 */
function insertFiles(view, files, upload) {
  const images = [];
  for (const file of files) {
    if (mayBeImage(file)) images.push(view.state.schema.node('image', { upload: upload(file), alt: '' }));
    else notify(word('Text.NotAnImage', file.name));
  }

  if (images.length > 0) view.dispatch(view.state.tr.replaceSelection(new Slice(Fragment.from(images), 0, 0)));
  view.focus();
}

/**
 * Pasting and dropping.
 * @param {string} pageId The page that pictures are uploaded below.
 */
export const pasting = (pageId) =>
  Extension.create({
    name: 'pasting',
    addProseMirrorPlugins() {
      /** @type {Upload} */
      const upload = (file) => startUpload(this.editor, file, pageId);
      let rtf = '';

      /** @type {(view: EditorView, event: Event, data: DataTransfer | null, aim?: () => void) => boolean} */
      function receive(view, event, data, aim) {
        rtf = data?.getData('text/rtf') ?? '';
        const files = filesAlone(data);
        if (files.length === 0) return false;

        event.preventDefault();
        aim?.();
        insertFiles(view, files, upload);
        return true;
      }

      return [
        new Plugin({
          props: {
            transformPastedHTML: (html) => convert(html, rtf, upload),
            handleDOMEvents: {
              paste: (view, event) => receive(view, event, event.clipboardData),
              drop: (view, event) =>
                !view.dragging && receive(view, event, event.dataTransfer, () => moveCaretTo(view, event)),
            },
          },
        }),
      ];
    },
  });
