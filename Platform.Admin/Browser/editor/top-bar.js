import { find } from '../../../Platform.Pages/Browser/dom.js';
import { word } from '../words.js';
import { canvas, setRunsScripts } from './canvas/refresh.js';
import { all, keepingPlace, sheet } from './canvas/view.js';
import { redoStep, undoStep } from './commands.js';
import { allBlocks, locate } from './draft/blocks.js';
import { blocksWithTyped, store } from './draft/store.js';
import { on } from './events.js';
import { countFindings } from './findings.js';
import { icon } from './icons.js';
import { openInserter } from './inserter.js';
import { attachMenu } from './menu.js';
import { closePanel, panelSubject, showPanel } from './panels/panel.js';
import { openSchedule, publish, saveEverything, showFindings, unpublish } from './publishing.js';
import { isUnsaved } from './saving/saver.js';
import { server } from './saving/server.js';
import { setup } from './setup.js';
import { translationItems } from './translations.js';

const FORM_ADDON = 'platform-form';

/** @param {string} name */
const buttonOf = (name) => find(document, `[data-command=${name}]`, HTMLButtonElement);

/** After the selected block, or else last on the page. */
function addBlock() {
  const found = locate(store.draft.areas, store.selected);
  openInserter(found ? { list: found.list.key, index: found.index + 1 } : { list: 'main', index: Infinity });
}

/** @param {boolean} isPhone */
function setWidth(isPhone) {
  keepingPlace(() => sheet.classList.toggle('phone', isPhone));
  buttonOf('phone').ariaPressed = String(isPhone);
  buttonOf('desktop').ariaPressed = String(!isPhone);
}

/** @returns {import('./menu.js').MenuItem[]} */
function moreItems() {
  const { liveUrl, canUnpublish } = server.state;
  const organise = word(setup.mayPublish ? 'Editor.Organise' : 'Picker.PlaceAndEditors');

  /** @type {import('./menu.js').MenuItem[]} */
  const items = [
    { label: word('Editor.History'), icon: 'history', href: `${setup.url}/history` },
    { label: organise, icon: 'organise', href: `${setup.url}/organise` },
    { label: word('Editor.Referrers'), icon: 'links', href: `${setup.url}/organise#referrers` },
  ];
  if (setup.mayPublish) items.unshift({ label: word('Editor.Schedule'), icon: 'schedule', run: openSchedule });
  if (liveUrl) items.unshift({ label: word('Editor.ViewLive'), icon: 'external', href: liveUrl, target: '_blank' });
  const forms = allBlocks(store.draft.areas).filter((block) => block.addon === FORM_ADDON);
  if (forms.length > 0 && setup.mayPublish) {
    const href = forms.length === 1 ? `/admin/forms/${setup.id}/${forms[0].id}` : '/admin/forms';
    items.push({ label: word('Editor.FormAnswers'), icon: 'answers', href });
  }
  items.push(...translationItems());
  if (setup.canRunScripts) {
    const label = word(canvas.runsScripts ? 'Editor.StopScripts' : 'Editor.RunScripts');
    items.push({ label, icon: 'pause', run: () => setRunsScripts(!canvas.runsScripts) });
  }
  if (canUnpublish) items.push({ label: word('Editor.Unpublish'), icon: 'offline', run: unpublish });
  return items;
}

function showState() {
  const { status, statusStyle } = server.state;
  Object.assign(find(document, '[data-status]', HTMLElement), {
    textContent: status,
    className: `badge ${statusStyle}`,
  });
  buttonOf('undo').ariaDisabled = String(store.undoable.length === 0);
  buttonOf('redo').ariaDisabled = String(store.redoable.length === 0);
  buttonOf('properties').ariaExpanded = String(panelSubject() === 'page');

  const hasKeys = store.selected !== null && !store.isTyping;
  find(document, '[data-hint]', HTMLElement).textContent = word(hasKeys ? 'Editor.KeysHint' : 'Editor.Hint');
}

/**
 * What a link leads to, such as the preview, must have the latest draft.
 * @param {MouseEvent} event
 */
async function saveBeforeFollowing(event) {
  const link = /** @type {Element} */ (event.target).closest('a');
  const isPlain = !event.ctrlKey && !event.metaKey && !event.shiftKey && !event.defaultPrevented;
  if (!link || !isPlain || (!isUnsaved() && blocksWithTyped().length === 0)) return;

  event.preventDefault();
  // Browsers allow a new tab only at the click itself.
  const tab = link.target === '_blank' ? open('', '_blank') : window;
  await saveEverything();
  if (tab && tab !== window) tab.opener = null;
  tab?.location.assign(link.href);
}

export function startTopBar() {
  for (const each of all('[data-icon]', document)) {
    each.prepend(icon(/** @type {import('./icons.js').IconName} */ (each.dataset.icon)));
  }

  const commands = {
    add: addBlock,
    undo: undoStep,
    redo: redoStep,
    desktop: () => setWidth(false),
    phone: () => setWidth(true),
    properties: () => (panelSubject() === 'page' ? closePanel() : showPanel('page', true)),
    close: closePanel,
    publish,
  };
  for (const [name, run] of Object.entries(commands)) buttonOf(name).addEventListener('click', () => run());

  // The caret stays in its text.
  for (const name of ['undo', 'redo']) buttonOf(name).addEventListener('mousedown', (event) => event.preventDefault());
  attachMenu(buttonOf('more'), moreItems);
  document.addEventListener('click', saveBeforeFollowing);
  on(['state', 'draft', 'selection', 'panel'], showState);
  countFindings(showFindings);
  showState();
  setWidth(false);
}
