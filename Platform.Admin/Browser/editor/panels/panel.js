import { element, find } from '../../../../Platform.Pages/Browser/dom.js';
import { receiveFiles } from '../../images/receive-files.js';
import { word } from '../../words.js';
import { until } from '../canvas/load.js';
import { canvas } from '../canvas/refresh.js';
import { focusSelected, keepingPlace } from '../canvas/view.js';
import { selectedBlock, store } from '../draft/store.js';
import { emit, on } from '../events.js';
import { areaName, titleOf } from '../names.js';
import { appPanel } from './app.js';
import { areaPanel } from './area.js';
import { imagePanel } from './image.js';
import { rowPanel } from './row.js';
import { textPanel } from './text.js';

/**
 * @typedef {object} Content What the panel beside the canvas holds.
 * @property {HTMLElement} element
 * @property {() => void} [update] Shows the draft, which may have been changed from elsewhere, as by undoing.
 * @property {(files: File[]) => unknown} [receive] Takes files that are dropped or pasted on the panel.
 * @property {() => Promise<void>} [leave] Puts what it has into the draft, before it goes away.
 */

const BLOCK_PANELS = { text: textPanel, image: imagePanel, row: rowPanel, app: appPanel };

const panel = find(document, '[data-panel]', HTMLElement);
const heading = find(panel, 'h2', HTMLElement);
const pageFields = find(panel, '#page-fields', HTMLElement);
const holder = panel.appendChild(element('div', { className: 'panel-holder' }));

/** @type {string | null} `page`, `block`, or an area's name. */
let wanted = null;
/** @type {{ subject: string | null, content?: Content }} The subject of a block's panel is its id. */
let shown = { subject: null };
let switching = Promise.resolve();

export const isPanelOpen = () => wanted !== null;
export const panelSubject = () => shown.subject;

/** @returns {{ title: string, content?: Content }} */
function create() {
  const block = selectedBlock();
  if (wanted === 'block' && block) return { title: titleOf(block), content: BLOCK_PANELS[block.type](block) };
  if (wanted === null || wanted === 'page') return { title: word('Editor.Properties') };
  return { title: areaName(wanted), content: areaPanel(wanted) };
}

async function switchContent() {
  const subject = () => (wanted === 'block' ? store.selected : wanted);
  if (subject() === shown.subject) return;
  await shown.content?.leave?.();

  if (subject() === null) wanted = null;
  const { title, content } = create();
  shown = { subject: subject(), content };
  heading.textContent = title;
  holder.replaceChildren(...(content ? [content.element] : []));
  holder.hidden = !content;
  pageFields.hidden = wanted !== 'page';
  keepingPlace(() => (panel.hidden = wanted === null));
  emit('panel');
}

/**
 * @param {string | null} kind `page`, `block` for the selected one, or an area's name.
 * @param {boolean} [takesFocus]
 */
export function showPanel(kind, takesFocus = false) {
  wanted = kind;
  switching = switching.then(switchContent).catch(reportError);
  if (takesFocus) switching.then(() => heading.focus());
  return switching;
}

export async function closePanel() {
  const hadFocus = panel.contains(document.activeElement);
  await showPanel(null);
  if (!hadFocus) return;
  if (store.selected) focusSelected();
  else find(document, '[data-command=properties]', HTMLElement).focus();
}

async function followSelection() {
  // A panel that closed in the middle of a click would move the page under the pointer.
  await until(() => !canvas.isHeld);
  const isAboutArea = wanted !== null && wanted !== 'page';
  if (wanted === 'block' || (isAboutArea && store.selected)) showPanel('block');
}

export function startPanel() {
  on(['draft', 'typed', 'state', 'saving'], () => shown.content?.update?.());

  on(['selection'], followSelection);
  receiveFiles(
    panel,
    (files) => shown.content?.receive?.(files),
    () => shown.content?.receive !== undefined,
  );
  panel.addEventListener('keydown', (event) => event.key === 'Escape' && closePanel());
}
