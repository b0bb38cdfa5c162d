// The sanitiser allows more than the toolbar makes. These carry the rest through an edit.
import { Extension, Mark, Node } from '@tiptap/core';
import { isAllowedAddress } from './addresses.js';

/**
 * Is on every element that the editor draws, and on none that it saves.
 * It tells the text's own markup from what a browser adds while someone types, and from what other programs copy.
 */
export const KEPT = 'data-kept';

export const KEPT_BLOCKS = (
  'address article aside center dd details dir div dl dt fieldset figcaption figure footer header legend main menu ' +
  'nav section summary'
).split(' ');

export const KEPT_INLINES = (
  'a abbr acronym area b bdi bdo big cite code data del dfn em font i ins kbd label map mark meter output progress ' +
  'q rp rt ruby s samp small span strike strong sub sup time tt u var wbr'
).split(' ');

/** @typedef {Record<string, string>} Attributes */

/** @param {[string, string]} attribute */
function isHarmless([name, value]) {
  if (name === 'href') return isAllowedAddress(value);
  return /^(?!on|data-|contenteditable)[a-z][a-z-]*$/.test(name);
}

/** @type {(attributes: Attributes | null) => Attributes} */
export const harmless = (attributes) => Object.fromEntries(Object.entries(attributes ?? {}).filter(isHarmless));

/**
 * @param {Element} source
 * @param {string[]} except
 * @returns {Attributes | null}
 */
export function attributesOf(source, except = []) {
  const others = [...source.attributes].filter(({ name }) => !except.includes(name));
  const kept = harmless(Object.fromEntries(others.map(({ name, value }) => [name, value])));
  return Object.keys(kept).length > 0 ? kept : null;
}

/** @type {(types: string[], except?: string[]) => import('@tiptap/core').GlobalAttributes[number]} */
const keepOn = (types, except) => ({
  types,
  attributes: {
    kept: {
      default: null,
      keepOnSplit: false,
      parseHTML: (source) => attributesOf(source, except),
      renderHTML: ({ kept }) => ({ ...harmless(kept), [KEPT]: '' }),
    },
  },
});

const KeptAttributes = Extension.create({
  name: 'keptAttributes',
  addGlobalAttributes: () => [
    keepOn(['paragraph', 'heading', 'blockquote', 'bulletList', 'listItem', 'horizontalRule', 'hardBreak']),
    keepOn(['table', 'tableRow', 'tableCaption', 'preformatted', 'keptBox', 'keptLine', 'keptEmpty', 'keptSpan']),
    keepOn(['bold', 'italic', 'underline', 'strike', 'code', 'superscript', 'subscript']),
    keepOn(['orderedList'], ['start', 'type']),
    keepOn(['tableCell', 'tableHeader'], ['colspan', 'rowspan']),
    keepOn(['image'], ['src', 'alt', 'title', 'width', 'height', 'role']),
    keepOn(['link'], ['href', 'target', 'rel', 'class', 'title']),
  ],
});

/**
 * An attribute that remembers which of several tags an element had.
 * @param {string} usual
 */
export const tagAttribute = (usual) => ({
  tag: { default: usual, rendered: false, parseHTML: (/** @type {Element} */ source) => source.localName },
});

/** @type {(tag: string) => string} */
const allowedTag = (tag) => (KEPT_BLOCKS.includes(tag) || KEPT_INLINES.includes(tag) ? tag : 'span');

/** @type {(kind: string) => { tag: string, priority: number }[]} */
const rulesFor = (kind) => [{ tag: `[${KEPT}="${kind}"]`, priority: 60 }];

/** Holds blocks, as a figure or a definition list does. */
const KeptBox = Node.create({
  name: 'keptBox',
  group: 'block',
  content: 'block+',
  defining: true,
  addAttributes: () => tagAttribute('div'),
  parseHTML: () => rulesFor('box'),
  renderHTML: ({ node, HTMLAttributes }) => [allowedTag(node.attrs.tag), { ...HTMLAttributes, [KEPT]: 'box' }, 0],
});

/**
 * In a definition list, Enter goes from a term to its definition and on to the next term. An empty one ends the list.
 * @param {import('@tiptap/core').Editor} editor
 */
function continueDefinitions(editor) {
  const line = editor.state.selection.$from.parent;
  if (line.type.name !== 'keptLine' || !['dt', 'dd'].includes(line.attrs.tag)) return false;
  if (line.content.size === 0) return editor.chain().setParagraph().liftEmptyBlock().run();

  const tag = line.attrs.tag === 'dt' ? 'dd' : 'dt';
  return editor.chain().splitBlock().setNode('keptLine', { tag }).run();
}

/** Holds words, as a figure's caption or a term does. */
const KeptLine = Node.create({
  name: 'keptLine',
  group: 'block',
  content: 'inline*',
  defining: true,
  addAttributes: () => tagAttribute('div'),
  parseHTML: () => rulesFor('line'),
  renderHTML: ({ node, HTMLAttributes }) => [allowedTag(node.attrs.tag), { ...HTMLAttributes, [KEPT]: 'line' }, 0],
  addKeyboardShortcuts: () => ({ Enter: ({ editor }) => continueDefinitions(editor) }),
});

/** Holds nothing, as an icon or a link's target does. */
const KeptEmpty = Node.create({
  name: 'keptEmpty',
  group: 'inline',
  inline: true,
  selectable: false,
  addAttributes: () => tagAttribute('span'),
  parseHTML: () => rulesFor('empty'),
  renderHTML: ({ node, HTMLAttributes }) => [allowedTag(node.attrs.tag), { ...HTMLAttributes, [KEPT]: 'empty' }],
});

const KeptSpan = Mark.create({
  name: 'keptSpan',
  priority: 200,
  excludes: '',
  inclusive: false,
  addAttributes: () => tagAttribute('span'),
  parseHTML: () => rulesFor('span'),
  renderHTML: ({ mark, HTMLAttributes }) => [allowedTag(mark.attrs.tag), { ...HTMLAttributes, [KEPT]: 'span' }, 0],
});

/** Unlike Tiptap's code block, it may hold links and formatting. */
const Preformatted = Node.create({
  name: 'preformatted',
  group: 'block',
  content: 'inline*',
  code: true,
  defining: true,
  parseHTML: () => [{ tag: 'pre', preserveWhitespace: 'full' }],
  renderHTML: ({ HTMLAttributes }) => ['pre', HTMLAttributes, 0],
});

export const keptMarkup = [KeptAttributes, KeptBox, KeptLine, KeptEmpty, KeptSpan, Preformatted];
