import { html } from './html.js';

/**
 * Every image that a built-in addon shows is written here.
 * @param {import('platform/site').Image | null | undefined} picture
 * @param {{ decorative?: boolean, first?: boolean }} [options] `first` is for the one that a visitor waits for.
 */
export function image(picture, { decorative = false, first = false } = {}) {
  if (!picture) return null;

  const size = picture.width ? html` width="${picture.width}" height="${picture.height}"` : null;
  const loading = first ? html`fetchpriority="high"` : html`loading="lazy"`;
  return html`<img class="pf-image" src="${picture.url}" alt="${decorative ? '' : picture.alt}"${size} ${loading}>`;
}
