import { html } from './html.js';

// A lazy image is measured where it stands. The rest is for browsers that cannot.
const CARD_SIZES = 'auto, (min-width: 48rem) 24rem, 62vw';

// A phone gets two pixels to the point at most.
const WIDE_SIZES = '(min-width: 72rem) 72rem, (min-resolution: 2.5dppx) 62vw, calc(100vw - 2.5rem)';

/**
 * Every image that a built-in addon shows is written here.
 * @param {import('platform/site').Image | null | undefined} picture
 * @param {{ decorative?: boolean, first?: boolean }} [options] `first` is the wide one that a visitor waits for.
 */
export function image(picture, { decorative = false, first = false } = {}) {
  if (!picture) return null;

  const attributes = [
    html` src="${picture.url}" alt="${decorative ? '' : picture.alt}"`,
    picture.width && html` width="${picture.width}" height="${picture.height}"`,
    picture.srcset && html` srcset="${picture.srcset}" sizes="${first ? WIDE_SIZES : CARD_SIZES}"`,
    html` style="object-position:${picture.position}"`,
    first ? html` fetchpriority="high"` : html` loading="lazy"`,
  ];
  return html`<img class="pf-image"${attributes}>`;
}
