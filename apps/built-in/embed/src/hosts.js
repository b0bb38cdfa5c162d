/** @param {string} host */
export const withoutWww = (host) => host.replace(/^www\./, '');

/**
 * The entries in what an administrator has typed.
 * @param {unknown} text
 */
export const entriesIn = (text) =>
  String(text ?? '')
    .split(/[\s,]+/)
    .filter(Boolean);

/**
 * The host of an entry such as `maps.example.org`, `*.example.org` or a whole address. Null if it is none.
 * @param {string} entry
 */
export function hostOf(entry) {
  const bare = entry.replace(/^https?:\/\//i, '');
  const wildcard = bare.startsWith('*.') ? '*.' : '';
  const address = `https://${bare.slice(wildcard.length)}`;
  if (!URL.canParse(address)) return null;

  const { host, username } = new URL(address);
  return /^[\w.:[\]-]+$/.test(host) && !username ? wildcard + withoutWww(host) : null;
}

/** @type {(host: string, entries: unknown) => boolean} */
export const isListed = (host, entries) =>
  entriesIn(entries)
    .map(hostOf)
    .some((listed) => listed === withoutWww(host) || (listed?.startsWith('*.') && host.endsWith(listed.slice(1))));
