// The places on a page that a link can lead to.

/** @typedef {{ id: string, label: string, position?: number }} Anchor With a position, the heading lacks that id as yet. */

/**
 * @param {string} label
 * @param {Set<string>} taken
 */
function newId(label, taken) {
  const plain = label.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  const words = plain.match(/[\p{L}\d]+/gu) ?? [];

  // The start keeps it clear of the ids that the sanitiser renames.
  const base = ['text', ...words.slice(0, 6)].join('-');
  let id = base;
  for (let number = 2; taken.has(id); number++) id = `${base}-${number}`;
  taken.add(id);
  return id;
}

/** @param {import('@tiptap/pm/view').EditorView} view */
const namedIn = (view) => [...view.dom.ownerDocument.querySelectorAll('[id]')];

/** @param {import('@tiptap/core').Editor} editor */
export const isAnchor = (editor) => Boolean(editor.getAttributes('heading').kept?.id);

/**
 * A link in the same text gives a heading its id. For the page's other texts, it needs one beforehand.
 * @param {import('@tiptap/core').CommandProps} props
 */
export function toggleAnchor({ state, view, commands }) {
  const heading = state.selection.$from.parent;
  const { id, ...others } = heading.attrs.kept ?? {};
  const taken = new Set(namedIn(view).map((each) => each.id));
  const kept = id ? others : { ...others, id: newId(heading.textContent, taken) };
  return commands.updateAttributes('heading', { kept });
}

/**
 * This text's headings, and those elsewhere on the page that have an id.
 * @param {import('@tiptap/core').Editor} editor
 */
export function anchorsOf({ state, view }) {
  const named = namedIn(view);
  const taken = new Set(named.map(({ id }) => id));

  /** @type {Anchor[]} */
  const anchors = [];
  state.doc.descendants((node, position) => {
    if (node.type.name !== 'heading' || !node.textContent.trim()) return;
    const label = node.textContent;
    const id = node.attrs.kept?.id;
    anchors.push(id ? { id, label } : { id: newId(label, taken), label, position });
  });

  const others = named.filter((each) => each.matches('h2,h3,h4,h5,h6') && !view.dom.contains(each));
  return [...anchors, ...others.map(({ id, textContent }) => ({ id, label: textContent ?? id }))];
}

/**
 * @param {import('@tiptap/pm/state').Transaction} change
 * @param {Anchor} anchor
 */
export function placeAnchor(change, { id, position }) {
  if (position === undefined) return;
  change.setNodeAttribute(position, 'kept', { ...change.doc.nodeAt(position)?.attrs.kept, id });
}
