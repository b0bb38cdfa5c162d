import { element } from '../../../../Platform.Pages/Browser/dom.js';
import { word } from '../../words.js';
import { setup } from '../setup.js';
import { all, sheet, view } from './view.js';

const POLL_MILLISECONDS = 40;

// An app's slow picture from elsewhere must not hold the page back.
const PATIENCE_MILLISECONDS = 2500;

/** @param {number} milliseconds */
const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** @param {() => unknown} isDone */
export async function until(isDone) {
  while (!isDone()) await pause(POLL_MILLISECONDS);
}

/** @param {Document} page */
function addStyles(page) {
  const link = Object.assign(page.createElement('link'), {
    rel: 'stylesheet',
    href: document.body.dataset.canvasStyles,
  });
  page.head.append(link);
  return new Promise((resolve) => Object.assign(link, { onload: resolve, onerror: resolve }));
}

/** Pictures are often loaded late, and would then blink. @param {Document} page */
function loadPictures(page) {
  const pictures = /** @type {HTMLImageElement[]} */ (all('img', page));
  for (const picture of pictures) picture.loading = 'eager';
  return Promise.race([Promise.allSettled(pictures.map((picture) => picture.decode())), pause(view.frame ? 400 : 0)]);
}

/**
 * Loads the saved draft out of sight, behind the canvas that is shown.
 * @param {boolean} scripts
 * @returns {Promise<{ frame: HTMLIFrameElement, page: Document } | undefined>} Nothing if something else came.
 */
export async function loadFrame(scripts) {
  const src = `${setup.url}?handler=Canvas&scripts=${scripts}`;
  const frame = element('iframe', { src, title: word('Editor.Canvas'), className: 'loading', inert: true });
  let isLoaded = false;
  frame.addEventListener('load', () => (isLoaded = true));
  sheet.prepend(frame);

  const began = Date.now();
  const isCanvas = () => frame.contentDocument?.URL.includes('/admin/frames/');
  const isUsable = () => isCanvas() && frame.contentDocument?.readyState !== 'loading';
  await until(() => isLoaded || (Date.now() - began > PATIENCE_MILLISECONDS && isUsable()));

  const page = frame.contentDocument;
  if (!page || !isCanvas() || page.contentType !== 'text/html') {
    frame.remove();
    return undefined;
  }

  await Promise.race([Promise.all([addStyles(page), loadPictures(page)]), pause(PATIENCE_MILLISECONDS)]);
  return { frame, page };
}
