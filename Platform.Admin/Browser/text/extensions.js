import { Extension } from '@tiptap/core';
import { Link } from '@tiptap/extension-link';
import { StarterKit } from '@tiptap/starter-kit';
import { isAllowedAddress } from './addresses.js';
import { InlineImage } from './inline-image.js';
import { keptMarkup } from './kept-markup.js';
import { marks } from './marks.js';
import { tables } from './tables.js';

/** The page's name is its only first-level heading. One that a text already has is kept. */
const NoFirstHeading = Extension.create({
  name: 'noFirstHeading',
  priority: 200,
  addKeyboardShortcuts: () => ({ 'Mod-Alt-1': ({ editor }) => editor.commands.toggleHeading({ level: 2 }) }),
});

/** What is typed after a link is not a part of it. */
const ClosedLink = Link.extend({ inclusive: false }).configure({
  openOnClick: false,
  defaultProtocol: 'https',
  isAllowedUri: (href) => isAllowedAddress(href ?? ''),
  // A missing space after a full stop must not make a link.
  shouldAutoLink: (text) => /^(https?:\/\/|www\.)|@/i.test(text),
  HTMLAttributes: { target: null, rel: null },
});

export const extensions = [
  StarterKit.configure({
    bold: false,
    italic: false,
    underline: false,
    strike: false,
    code: false,
    codeBlock: false,
    trailingNode: false,
    link: false,
  }),
  NoFirstHeading,
  ClosedLink,
  InlineImage,
  ...marks,
  ...tables,
  ...keptMarkup,
];
