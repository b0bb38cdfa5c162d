import { isMacOS } from '@tiptap/core';
import { element } from '../../../Platform.Pages/Browser/dom.js';
import { word } from '../words.js';
import { icon } from './icons.js';
import { moveFocus } from './roving-focus.js';
import { toolGroups } from './tools.js';

/** @typedef {import('@tiptap/core').Editor} Editor */
/** @typedef {import('./tools.js').Tool} Tool */

/**
 * @param {Editor} editor
 * @param {Tool} tool
 */
function toolButton(editor, tool) {
  const title = tool.key ? `${tool.label} (${isMacOS() ? '⌘' : 'Ctrl+'}${tool.key})` : tool.label;
  const button = element('button', { type: 'button', ariaLabel: tool.label, title, tabIndex: -1 }, icon(tool.icon));

  button.addEventListener('click', () => {
    if (button.ariaDisabled === 'true') return;
    tool.open?.(editor, button);
    if (!tool.command) return;
    tool.command(editor.chain()).run();
    editor.view.focus();
  });

  function showState() {
    if (tool.pressed) button.ariaPressed = `${tool.pressed(editor)}`;
    if (tool.enabled) button.ariaDisabled = `${!tool.enabled(editor)}`;
    if (!tool.hasMenu) return;
    button.ariaHasPopup = tool.hasMenu(editor) ? 'menu' : null;
    button.ariaExpanded = tool.hasMenu(editor) ? 'false' : null;
  }

  editor.on('transaction', showState);
  showState();
  return button;
}

/**
 * One tab stop, with the arrow keys between its buttons.
 * @param {Editor} editor
 */
export function createToolbar(editor) {
  const groups = toolGroups().map((tools) => tools.map((tool) => toolButton(editor, tool)));
  const buttons = groups.flat();
  const toolbar = element(
    'div',
    { className: 'text-toolbar', role: 'toolbar', ariaLabel: word('Text.Formatting') },
    ...groups.map((group) => element('div', {}, ...group)),
  );

  buttons[0].tabIndex = 0;
  toolbar.addEventListener('focusin', (event) => {
    for (const button of buttons) button.tabIndex = button === event.target ? 0 : -1;
  });
  toolbar.addEventListener('keydown', (event) => {
    moveFocus(event, buttons, 'ArrowLeft', 'ArrowRight');
    if (event.key !== 'Escape') return;
    event.stopPropagation();
    editor.view.focus();
  });

  // The selection stays in sight, and a phone keeps its keyboard.
  toolbar.addEventListener('mousedown', (event) => event.preventDefault());
  return { element: toolbar, focus: () => buttons.find((button) => button.tabIndex === 0)?.focus() };
}
