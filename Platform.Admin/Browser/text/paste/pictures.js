// Finds the bytes of the pictures in what was copied.

/** @type {(bytes: Uint8Array<ArrayBuffer>, format: string) => File} */
const fileOf = (bytes, format) => new File([bytes], `image.${format}`, { type: `image/${format}` });

/** @param {string} src */
function fromDataUrl(src) {
  const [, format, base64] = /^data:image\/(png|jpeg|gif|webp);base64,(.+)$/is.exec(src) ?? [];
  if (!base64) return null;

  try {
    const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    return fileOf(bytes, format.toLowerCase());
  } catch {
    return null;
  }
}

/**
 * What an RTF group holds itself, without the groups within it.
 * @param {string} rtf
 * @param {number} start
 */
function ownTextOf(rtf, start) {
  const braces = /(?<!\\)[{}]/g;
  const parts = [];
  let depth = 1;
  braces.lastIndex = start + 1;
  while (depth > 0) {
    const from = braces.lastIndex;
    const brace = braces.exec(rtf);
    if (!brace) break;
    if (depth === 1) parts.push(rtf.slice(from, brace.index));
    depth += brace[0] === '{' ? 1 : -1;
  }

  return parts.join(' ');
}

/** @param {string} picture */
function fromRtfPicture(picture) {
  const format = /\\(png|jpeg)blip/.exec(picture)?.[1];

  // The bytes are the whole picture, with what its author cropped away.
  if (!format || /\\piccrop[lrtb][1-9]/.test(picture)) return null;

  const hex = picture.replace(/\\[a-z]+-?\d*|\s/g, '');
  const bytes = new Uint8Array(hex.length / 2).map((_, index) => parseInt(hex.slice(index * 2, index * 2 + 2), 16));
  return fileOf(bytes, format);
}

/**
 * Word follows each picture with a copy for old readers, which is left out.
 * @param {string} rtf
 */
const picturesInRtf = (rtf) =>
  [...rtf.matchAll(/(?<!\\nonshppict\s*)\{\\pict\b/g)].map(({ index }) => fromRtfPicture(ownTextOf(rtf, index)));

/**
 * Word's HTML names files on the editor's own disk, which a page cannot read. Their bytes are in its RTF.
 * @param {string[]} sources
 * @param {string} rtf
 * @returns {(File | null)[]} One for each source.
 */
export function filesOf(sources, rtf) {
  const isOnDisk = (/** @type {string} */ src) => !/^(data|https?):/i.test(src);
  const found = sources.some(isOnDisk) ? picturesInRtf(rtf) : [];

  // Only their order tells which is which.
  const inOrder = found.length === sources.filter(isOnDisk).length ? found : [];
  return sources.map((src) => (isOnDisk(src) ? (inOrder.shift() ?? null) : fromDataUrl(src)));
}
