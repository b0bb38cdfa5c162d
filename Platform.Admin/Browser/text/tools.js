import { word } from '../words.js';
import { isAnchor, toggleAnchor } from './anchors.js';
import { insertOrEditImage } from './image-dialog.js';
import { openLinkDialog } from './link-dialog.js';
import { insertOrEditTable } from './table-menu.js';

/** @typedef {import('@tiptap/core').Editor} Editor */

/**
 * @typedef {object} Tool
 * @property {string} label
 * @property {import('./icons.js').IconName} icon
 * @property {string} [key] Pressed with Ctrl or Command.
 * @property {(chain: import('@tiptap/core').ChainedCommands) => import('@tiptap/core').ChainedCommands} [command]
 * @property {(editor: Editor, button: HTMLElement) => unknown} [open] For a tool that asks something first.
 * @property {(editor: Editor) => boolean} [pressed]
 * @property {(editor: Editor) => boolean} [enabled]
 * @property {(editor: Editor) => boolean} [hasMenu]
 */

/** @type {(name: string, attributes?: object) => (editor: Editor) => boolean} */
const isIn = (name, attributes) => (editor) => editor.isActive(name, attributes);

/** @type {(level: 2 | 3 | 4) => Tool} */
const heading = (level) => ({
  label: word('Text.Heading', level),
  icon: `typeH${level}`,
  command: (chain) => chain.toggleHeading({ level }),
  pressed: isIn('heading', { level }),
});

/** @type {(name: string) => Pick<Tool, 'command' | 'pressed'>} */
const mark = (name) => ({ command: (chain) => chain.toggleMark(name), pressed: isIn(name) });

const FORMATTING = ['bold', 'italic', 'underline', 'strike', 'code', 'superscript', 'subscript', 'keptSpan'];

/** @returns {Tool[][]} */
export const toolGroups = () => [
  [
    {
      label: word('Text.Paragraph'),
      icon: 'paragraph',
      command: (chain) => chain.setParagraph(),
      pressed: isIn('paragraph'),
    },
    heading(2),
    heading(3),
    heading(4),
  ],
  [
    { label: word('Text.Bold'), icon: 'typeBold', key: 'B', ...mark('bold') },
    { label: word('Text.Italic'), icon: 'typeItalic', key: 'I', ...mark('italic') },
    { label: word('Text.Superscript'), icon: 'superscript', key: '.', ...mark('superscript') },
    { label: word('Text.Subscript'), icon: 'subscript', key: ',', ...mark('subscript') },
    {
      label: word('Text.ClearFormatting'),
      icon: 'eraser',
      command: (chain) => FORMATTING.reduce((each, name) => each.unsetMark(name), chain),
    },
  ],
  [
    {
      label: word('Text.Bullets'),
      icon: 'listUl',
      command: (chain) => chain.toggleBulletList(),
      pressed: isIn('bulletList'),
    },
    {
      label: word('Text.Numbers'),
      icon: 'listOl',
      command: (chain) => chain.toggleOrderedList(),
      pressed: isIn('orderedList'),
    },
    {
      label: word('Text.Indent'),
      icon: 'textIndentLeft',
      command: (chain) => chain.sinkListItem('listItem'),
      enabled: (editor) => editor.can().sinkListItem('listItem'),
    },
    {
      label: word('Text.Outdent'),
      icon: 'textIndentRight',
      command: (chain) => chain.liftListItem('listItem'),
      enabled: (editor) => editor.can().liftListItem('listItem'),
    },
    {
      label: word('Text.Quote'),
      icon: 'quote',
      command: (chain) => chain.toggleBlockquote(),
      pressed: isIn('blockquote'),
    },
  ],
  [
    { label: word('Text.Link'), icon: 'link45deg', key: 'K', open: openLinkDialog, pressed: isIn('link') },
    {
      label: word('Text.Anchor'),
      icon: 'bookmark',
      command: (chain) => chain.command(toggleAnchor),
      pressed: isAnchor,
      enabled: isIn('heading'),
    },
    { label: word('Text.Image'), icon: 'image', open: insertOrEditImage, pressed: isIn('image') },
    { label: word('Text.Table'), icon: 'table', open: insertOrEditTable, hasMenu: isIn('table') },
  ],
];
