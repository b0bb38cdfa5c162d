import { openStreetMap } from './map.js';
import { vimeoPlayer, youTubePlayer } from './video.js';

/**
 * @typedef {object} Service
 * @property {string} setting The global setting that allows it.
 * @property {string} name
 * @property {'video' | 'map'} kind
 * @property {string[]} domains
 * @property {(url: URL) => string | null} frameOf
 */

/** @type {Service[]} */
export const SERVICES = [
  {
    setting: 'youtube',
    name: 'YouTube',
    kind: 'video',
    domains: ['youtube.com', 'youtu.be', 'youtube-nocookie.com'],
    frameOf: youTubePlayer,
  },
  { setting: 'vimeo', name: 'Vimeo', kind: 'video', domains: ['vimeo.com'], frameOf: vimeoPlayer },
  {
    setting: 'openstreetmap',
    name: 'OpenStreetMap',
    kind: 'map',
    domains: ['openstreetmap.org', 'osm.org'],
    frameOf: openStreetMap,
  },
];

/** @param {URL} url */
export const serviceOf = (url) =>
  SERVICES.find(({ domains }) => domains.includes(url.hostname.replace(/^(www|m|music|player)\./, '')));
