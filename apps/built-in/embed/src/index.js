import globalAppData from '@sitevision/api/server/globalAppData';
import * as site from 'platform/site';
import { block, choice, heading, hint, setting, word } from '../../shared/block.js';
import { html } from '../../shared/html.js';
import { isListed } from './hosts.js';
import { placeholder } from './placeholder.js';
import { serviceOf } from './services.js';

/** @typedef {import('./services.js').Service} Service */

const PERMISSIONS = ['autoplay', 'fullscreen', 'picture-in-picture', 'encrypted-media'];

/**
 * Takes an address, with or without its scheme, or the code that a service gives for embedding.
 * @param {string} text
 */
function addressIn(text) {
  const inCode = /<iframe\b[^>]*?\ssrc\s*=\s*["']([^"']+)/i.exec(text)?.[1].replaceAll('&amp;', '&');
  const given = inCode ?? text;
  const address = /^https?:\/\//i.test(given) ? given : `https://${given.replace(/^\/\//, '')}`;
  if (/^https:\/\/\w+:\/\//.test(address) || !URL.canParse(address)) return null;

  const url = new URL(address);
  return url.username || url.password ? null : url;
}

/** @type {(url: URL, service?: Service) => boolean} */
function isAllowed(url, service) {
  const hosts = globalAppData.get('hosts');
  if (!service) return isListed(url.host, hosts);

  const isTicked = String(globalAppData.get(service.setting)) === 'true';
  return isTicked || [url.host, ...service.domains].some((host) => isListed(host, hosts));
}

/** @type {(url: string, service?: Service) => unknown} */
function frame(url, service) {
  const { origin, host } = new URL(url);
  const kind = service?.kind ?? 'other';
  const provider = service?.name ?? host;
  const title = setting('title') || word(`from.${kind}`, provider);
  const first = placeholder({ url, kind, provider, title });

  // A permission with no origin would be for the placeholder alone.
  const allow = PERMISSIONS.map((permission) => `${permission} ${origin}`).join('; ');
  const shape = choice('shape', ['wide', 'classic', 'square', 'tall']);
  return html`<iframe title="${title}" srcdoc="${first}" allow="${allow}" data-shape="${shape}"></iframe>`;
}

/** @type {(url: URL, service?: Service) => unknown} */
function caption(url, service) {
  if (site.isIndexing()) return html`<figcaption>${setting('title')}</figcaption>`;

  const title = setting('title') && html`<span>${setting('title')}</span> `;
  return html`<figcaption>${title}<a href="${url.href}">${word('openAt', service?.name ?? url.host)}</a></figcaption>`;
}

block(() => {
  if (!setting('url')) return hint(word('empty'));

  const url = addressIn(setting('url'));
  if (!url) return hint(word('notAnAddress'));

  const service = serviceOf(url);
  if (!isAllowed(url, service)) return hint(word('notAllowed', service?.name ?? url.host));

  const frameUrl = service ? service.frameOf(url) : url.href;
  if (!frameUrl) return hint(word(`unclear.${service?.kind}`, service?.name));

  return html`<div class="pf pf-embed">${heading()}<figure>${frame(frameUrl, service)}${caption(url, service)}</figure></div>`;
});
