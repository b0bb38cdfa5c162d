/**
 * Reads `90`, `90s` and `1m30s`.
 * @param {string | null} time
 */
function secondsIn(time) {
  const [, hours = 0, minutes = 0, seconds = 0] = /^(?:(\d+)h)?(?:(\d+)m)?(?:(\d+)s?)?$/.exec(time ?? '') ?? [];
  return Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
}

/** @param {URL} url */
function startOf(url) {
  const inFragment = new URLSearchParams(url.hash.slice(1)).get('t');
  return secondsIn(url.searchParams.get('t') ?? url.searchParams.get('start') ?? inFragment);
}

/** @param {URL} url */
function youTubeId(url) {
  const path = url.hostname.endsWith('youtu.be') ? /^\/([^/]+)/ : /^\/(?:embed|shorts|live|v)\/([^/]+)/;
  const id = url.searchParams.get('v') ?? path.exec(url.pathname)?.[1] ?? '';
  return /^[\w-]{11}$/.test(id) ? id : null;
}

/**
 * The address of the player, or null if this is no video's or playlist's.
 * @param {URL} url
 */
export function youTubePlayer(url) {
  const list = url.searchParams.get('list');
  const id = youTubeId(url) ?? (list && 'videoseries');
  if (!id) return null;

  const query = new URLSearchParams({ autoplay: '1' });
  if (list) query.set('list', list);
  if (startOf(url) > 0) query.set('start', String(startOf(url)));
  return `https://www.youtube-nocookie.com/embed/${id}?${query}`;
}

/**
 * The address of the player, or null if this is no video's.
 * @param {URL} url
 */
export function vimeoPlayer(url) {
  const path = /^(?:\/channels\/[^/]+|\/.+\/videos?|\/video)?\/(\d+)(?:\/([\da-f]+))?\/?$/;
  const [, id, keyInPath] = path.exec(url.pathname) ?? [];
  if (!id) return null;

  // An unlisted video plays only with its key.
  const key = url.searchParams.get('h') ?? keyInPath;
  const query = new URLSearchParams({ autoplay: '1', dnt: '1' });
  if (key) query.set('h', key);
  const start = startOf(url) > 0 ? `#t=${startOf(url)}s` : '';
  return `https://player.vimeo.com/video/${id}?${query}${start}`;
}
