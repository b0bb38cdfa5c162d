import { onImageChange } from '../../images/image-changes.js';
import { word } from '../../words.js';
import { hideBanner, showBanner } from '../banners.js';
import { AREAS, allBlocks, isSame, locate } from '../draft/blocks.js';
import { store } from '../draft/store.js';
import { emit, on } from '../events.js';
import { saver } from '../saving/saver.js';
import { fetchState, server } from '../saving/server.js';
import { askToSignIn } from '../saving/sign-in.js';
import { setup } from '../setup.js';
import { adopt, arrange, borrowFrom, labelBlanks } from './arrange.js';
import { loadFrame, until } from './load.js';
import { all, elementOf, hasFocus, holdStillBelowTopBar, keepingPlace, reveal, sheet, slotOf, view } from './view.js';

// Has the server render the page again when that is needed. The new one is loaded whole and then takes the old one's
// place, so that nothing flashes and apps' scripts start as they do for a visitor.

/** @typedef {import('../draft/blocks.js').Draft} Draft */

export const canvas = {
  runsScripts: setup.canRunScripts,
  /** Set while the pointer is down or drags, when the document must stay. */
  isHeld: false,
};

/** @type {Draft} What the canvas was rendered from. */
let rendered = saver.saved.sent;
/** @type {unknown} */
let renderedInputs;
let isLoading = false;
/** How often an image's own text or focal point has been changed from here. */
let imageChanges = 0;

/** @param {import('../draft/blocks.js').Block} block */
const isRenderedByServer = (block) => block.type === 'app' || block.type === 'image';

/**
 * What only the server can show the effect of. Apps can read a text that has a name, and a page's first block decides
 * whether its name is shown.
 */
function inputs() {
  const { fields, areas } = saver.saved.sent;
  const blocks = allBlocks(areas).filter((block) => isRenderedByServer(block) || block.name);
  return {
    fields,
    blocks: Object.fromEntries(blocks.map((block) => [block.id, block])),
    inherited: AREAS.map((area) => (areas[area] ? null : server.state.above[area]?.blocks)),
    first: areas.main?.[0]?.id,
    scripts: canvas.runsScripts,
    imageChanges,
  };
}

/** @param {Draft} draft */
const orderOf = (draft) => draft.areas.main?.map((block) => block.id);

function isOutdated() {
  const needsTemplate = !slotOf('main') && !isSame(orderOf(rendered), orderOf(saver.saved.sent));
  return needsTemplate || !isSame(renderedInputs, inputs());
}

const hasCaret = () => store.isTyping || (hasFocus() && view.page.activeElement?.matches('[data-edit-name]'));

/** @type {(frame: HTMLIFrameElement, page: Document, draft: Draft) => void} */
function swap(frame, page, draft) {
  const old = view.frame;
  const hadFocus = hasFocus();
  const isSelectedNew = elementOf(store.selected)?.hasAttribute('data-edit-waiting');
  const top = view.page.defaultView?.scrollY ?? 0;
  keepingPlace(() => {
    Object.assign(view, { frame, page });
    rendered = draft;
    adopt(draft);
    arrange();
    labelBlanks();
    page.defaultView?.scrollTo({ top, behavior: 'instant' });
  });

  // A dialog that an app has opened would make all else unreachable.
  for (const dialog of all('dialog[open]')) /** @type {HTMLDialogElement} */ (dialog).close();
  Object.assign(frame, { className: 'canvas', inert: false });
  old?.remove();
  emit('canvas');
  if (isSelectedNew) reveal(elementOf(store.selected));
  if (!hadFocus) return;
  frame.focus();
  elementOf(store.selected)?.focus({ preventScroll: true });
}

async function explainFailure() {
  const answer = await fetchState();
  if (answer.kind === 'done' && canvas.runsScripts) {
    // The server answers, so an app's script has probably led the frame elsewhere.
    return setRunsScripts(false);
  }

  const action =
    answer.kind === 'signedOut'
      ? { label: word('Editor.SignInAgain'), run: () => askToSignIn(refresh) }
      : { label: word('Editor.TryAgain'), run: refresh };
  showBanner('canvas', 'warn', word('Editor.CanvasFailed', 'cause' in answer ? answer.cause : ''), [action]);
}

/** @returns {Promise<boolean>} */
async function loadAndSwap() {
  const draft = saver.saved.sent;
  const wanted = inputs();
  const loaded = await loadFrame(canvas.runsScripts);
  if (!loaded) return false;

  await until(() => !canvas.isHeld);
  if (hasCaret()) {
    const isNew = (/** @type {import('../draft/blocks.js').Block} */ block) =>
      isRenderedByServer(block) && !isSame(block, locate(rendered.areas, block.id)?.block);
    borrowFrom(
      loaded.page,
      allBlocks(draft.areas)
        .filter(isNew)
        .map((block) => block.id),
    );
  }

  await until(() => (!hasCaret() && !canvas.isHeld) || !isSame(wanted, inputs()));
  if (hasCaret() || canvas.isHeld) {
    loaded.frame.remove();
    return true;
  }

  renderedInputs = wanted;
  swap(loaded.frame, loaded.page, draft);
  return true;
}

async function refresh() {
  if (isLoading || !isOutdated()) return;

  isLoading = true;
  sheet.ariaBusy = 'true';
  const isShown = await loadAndSwap();
  isLoading = false;
  sheet.ariaBusy = null;
  if (!isShown) return explainFailure();

  hideBanner('canvas');
  return refresh();
}

/** @type {(runs: boolean) => void} */
export function setRunsScripts(runs) {
  canvas.runsScripts = runs;
  refresh();
}

function watchPage() {
  const { frame, page } = view;
  let isPending = false;

  function measureSoon() {
    if (isPending) return;
    isPending = true;
    requestAnimationFrame(() => {
      isPending = false;
      labelBlanks();
      emit('layout');
    });
  }

  // Apps' scripts draw when they like, and pictures come late.
  new MutationObserver(measureSoon).observe(page.body, { childList: true, subtree: true });
  for (const type of ['load', 'error']) page.addEventListener(type, measureSoon, true);

  /** @type {any} */ (page.defaultView).navigation?.addEventListener('navigate', (/** @type {Event} */ event) =>
    event.preventDefault(),
  );
  frame?.addEventListener('load', () => {
    if (frame !== view.frame || frame.contentDocument === page || !canvas.runsScripts) return;
    setRunsScripts(false);
  });
}

export function startCanvas() {
  holdStillBelowTopBar();
  on(['draft'], arrange);
  on(['canvas'], watchPage);
  onImageChange(() => {
    imageChanges++;
    refresh();
  });
  on(['saving'], () => {
    if (!saver.fault || saver.fault.kind === 'refused') refresh();
  });
  refresh();
}
