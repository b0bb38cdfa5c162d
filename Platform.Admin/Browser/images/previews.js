import { rememberSize, reserveRoom } from './room.js';

// A text holds an image's plain address. The editor shows a smaller copy, since the original can be many megabytes.

const SIZE = 'size';

/** @param {string} src */
function ownImageAt(src) {
  const url = URL.parse(src, location.origin);
  return url?.origin === location.origin && /^\/(images|download)\//.test(url.pathname) ? url : null;
}

/** @param {string} src */
export const imageIdOf = (src) => ownImageAt(src)?.pathname.split('/')[2];

/** Without the size that a page has shown it in. @param {string} src */
export const plainAddressOf = (src) => ownImageAt(src)?.pathname ?? src;

/** @param {string} src */
export function previewOf(src) {
  const url = ownImageAt(src);
  return url && !url.searchParams.has(SIZE) ? `${url.pathname}?${SIZE}=preview` : src;
}

/** @param {Element} text Its images are about to be made anew. */
export function rememberSizesIn(text) {
  for (const image of text.querySelectorAll('img')) rememberSize(imageIdOf(image.getAttribute('src') ?? ''), image);
}

/**
 * A text's markup for showing, and not for saving.
 * @param {string} html
 */
export function withPreviews(html) {
  const inert = document.createElement('template');
  inert.innerHTML = html;
  for (const image of inert.content.querySelectorAll('img')) {
    const src = image.getAttribute('src');
    if (!src) continue;
    reserveRoom(imageIdOf(src), image);
    image.setAttribute('src', previewOf(src));
  }

  return inert.innerHTML;
}
