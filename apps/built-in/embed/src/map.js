/** @typedef {{ zoom: number, latitude: number, longitude: number }} View */

const EMBED = 'https://www.openstreetmap.org/export/embed.html';
const SHORT_LINK_DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789_~';
const DEFAULT_ZOOM = 16;

/**
 * Each digit halves the map three times, by longitude and latitude in turn. Dashes adjust the zoom.
 * @type {(code: string, dashes: number) => View}
 */
function viewOfShortLink(code, dashes) {
  let x = 0;
  let y = 0;
  for (const digit of code) {
    const bits = SHORT_LINK_DIGITS.indexOf(digit);
    for (const shift of [4, 2, 0]) {
      x = x * 2 + ((bits >> (shift + 1)) & 1);
      y = y * 2 + ((bits >> shift) & 1);
    }
  }

  const halvings = code.length * 3;
  return {
    zoom: halvings - 8 - ((3 - dashes) % 3),
    latitude: (y / 2 ** halvings) * 180 - 90,
    longitude: (x / 2 ** halvings) * 360 - 180,
  };
}

/** @type {(url: URL) => View} */
function viewOf(url) {
  const [, code, dashes] = /^\/go\/([\w~]{1,10})(-{0,2})$/.exec(url.pathname) ?? [];
  if (code) return viewOfShortLink(code, dashes.length);

  const query = url.searchParams;
  const inFragment = new URLSearchParams(url.hash.slice(1)).get('map')?.split('/');
  const inQuery = [query.get('zoom') ?? DEFAULT_ZOOM, query.get('mlat'), query.get('mlon')];
  const [zoom, latitude, longitude] = (inFragment ?? inQuery).map((part) => parseFloat(String(part)));
  return { zoom, latitude, longitude };
}

/** @param {number[]} numbers */
const degrees = (...numbers) => numbers.map((number) => number.toFixed(5)).join(',');

/**
 * About two tiles wide and one high, which the map widens to fill its frame.
 * @param {View} view
 */
function boundsOf({ zoom, latitude, longitude }) {
  const across = 360 / 2 ** zoom;
  const up = (across / 2) * Math.cos((latitude * Math.PI) / 180);
  return degrees(longitude - across, latitude - up, longitude + across, latitude + up);
}

/**
 * The address of the map to embed, or null if this one does not say where.
 * @param {URL} url
 */
export function openStreetMap(url) {
  const given = url.searchParams;
  if (url.pathname.startsWith('/export/embed') && given.has('bbox')) return EMBED + url.search;

  const view = viewOf(url);
  if (!Object.values(view).every(Number.isFinite)) return null;

  const query = new URLSearchParams({ bbox: boundsOf(view), layer: 'mapnik' });
  if (given.has('mlat') && given.has('mlon')) query.set('marker', `${given.get('mlat')},${given.get('mlon')}`);
  if (given.has('m')) query.set('marker', degrees(view.latitude, view.longitude));
  return `${EMBED}?${query}`;
}
