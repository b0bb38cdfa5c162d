import { language, word } from '../../shared/block.js';
import { html } from '../../shared/html.js';

/** @type {Record<string, string>} */
const ICONS = {
  video: 'M9 6v12l10-6z',
  map: 'M12 21s6-6 6-11A6 6 0 0 0 6 10c0 5 6 11 6 11zm0-9a2 2 0 1 0 0-4 2 2 0 0 0 0 4z',
  other: 'M4 5h16v14H4zm0 4h16',
};

// The frame's document gets none of the page's styles.
const STYLES = html`
html, body, a { height: 100%; margin: 0; box-sizing: border-box }
body { background: #1c2430; font: 1rem/1.4 -apple-system, 'Segoe UI', Roboto, Arial, sans-serif }
a { display: grid; place-content: center; justify-items: center; gap: .5rem; padding: 1rem; color: #fff; text-align: center; text-decoration: none }
a:focus-visible { outline: 3px solid; outline-offset: -8px }
a:hover b { text-decoration: underline }
svg { width: 2rem; padding: .8rem; border-radius: 50%; background: #fff; fill: none; stroke: #1c2430; stroke-width: 2; stroke-linejoin: round }
b { font-size: 1.1rem }
small { max-width: 26rem; color: #d8dee6; font-size: .875rem; overflow-wrap: anywhere }`;

/**
 * The frame's first document: one link, which leads the frame to the outside host. So it needs no script.
 * @param {{ url: string, kind: string, provider: string, title: string }} embed
 */
export function placeholder({ url, kind, provider, title }) {
  const icon = html`<svg viewBox="0 0 24 24" aria-hidden="true"><path d="${ICONS[kind]}"/></svg>`;
  const link = html`<a href="${url}">${icon}<b>${word(`load.${kind}`)}</b> <small>${word('contacts', provider)}</small></a>`;
  const head = html`<meta http-equiv="x-dns-prefetch-control" content="off"><title>${title}</title><style>${STYLES}</style>`;
  return html`<!doctype html><html lang="${language()}">${head}${link}</html>`.text;
}
