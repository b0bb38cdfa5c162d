// The editor makes a text's images anew. Until one has loaded it would take no room, and what is below it would jump.

/** @type {Map<string | undefined, { width: number, height: number }>} By the image's id. */
const sizes = new Map();

/** @type {(id: string | undefined, image: HTMLImageElement) => void} */
export function rememberSize(id, image) {
  const width = Number(image.getAttribute('width')) || image.naturalWidth;
  const height = Number(image.getAttribute('height')) || (width * image.naturalHeight) / image.naturalWidth;
  if (id && height > 0 && width > (sizes.get(id)?.width ?? 0)) sizes.set(id, { width, height });
}

/** @type {(id: string | undefined, image: HTMLImageElement) => void} */
export function reserveRoom(id, image) {
  const size = sizes.get(id);
  if (!size || image.hasAttribute('height')) return;

  const width = Number(image.getAttribute('width') ?? size.width);
  if (Number.isNaN(width)) return;

  image.setAttribute('width', `${width}`);
  image.setAttribute('height', `${Math.round((width * size.height) / size.width)}`);
}
