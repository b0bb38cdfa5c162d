// Tiptap's own marks also read styles and Markdown, and so would rewrite a text that is only opened or pasted.
import { Mark } from '@tiptap/core';
import { tagAttribute } from './kept-markup.js';

/** @type {{ name: string, tags: string[], key?: string, excludes?: string }[]} */
const MARKS = [
  { name: 'bold', tags: ['strong', 'b'], key: 'Mod-b' },
  { name: 'italic', tags: ['em', 'i'], key: 'Mod-i' },
  { name: 'underline', tags: ['u'] },
  { name: 'strike', tags: ['s', 'strike'] },
  { name: 'code', tags: ['code'] },
  { name: 'superscript', tags: ['sup'], key: 'Mod-.', excludes: 'superscript subscript' },
  { name: 'subscript', tags: ['sub'], key: 'Mod-,', excludes: 'superscript subscript' },
];

export const MARK_TAGS = MARKS.flatMap(({ tags }) => tags);

export const marks = MARKS.map(({ name, tags, key, excludes }) =>
  Mark.create({
    name,
    excludes,
    addAttributes: () => tagAttribute(tags[0]),
    parseHTML: () => tags.map((tag) => ({ tag })),
    renderHTML: ({ mark, HTMLAttributes }) => [
      tags.find((tag) => tag === mark.attrs.tag) ?? tags[0],
      HTMLAttributes,
      0,
    ],
    addKeyboardShortcuts: () => (key ? { [key]: ({ editor }) => editor.commands.toggleMark(name) } : {}),
  }),
);
