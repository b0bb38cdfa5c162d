import * as site from 'platform/site';

/** A box sends this to a results page in another language's tree, while its own has none. */
export const TREE_PARAMETER = 'search-in';

/**
 * @typedef {object} Scope What a search keeps to.
 * @property {site.Item | null} top Null is the whole of the main tree.
 * @property {string | null} askedTree What links to more results must pass on.
 */

/** The root of the language's tree that the visitor is in. Null in the main tree. */
export function visitorsTree() {
  const roots = site.languageRoots();
  if (roots.length === 0) return null;

  const [start] = site.trail();
  return roots.find((root) => root.id === start?.id) ?? null;
}

/** @type {(source: site.Item | null, parameters: Record<string, unknown>) => Scope} */
export function scopeOf(source, parameters) {
  if (source && source.url !== '/') return { top: source, askedTree: null };

  const asked = site.languageRoots().find((root) => root.id === parameters[TREE_PARAMETER]);
  return { top: asked ?? visitorsTree(), askedTree: asked?.id ?? null };
}

/** @param {Scope} scope */
export const filterQueries = ({ top }) =>
  top ? [`path:"${top.id}"`] : site.languageRoots().map((root) => `-path:"${root.id}"`);
