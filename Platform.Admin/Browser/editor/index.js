// The page editor. The draft lives in draft/, saving/ keeps it safe, canvas/ shows it, and panels/ edit its blocks.
import { hideToast, toast } from './banners.js';
import { startDragging } from './canvas/dragging.js';
import { takeImageFiles } from './canvas/image-files.js';
import { startInput } from './canvas/input.js';
import { tellOfLeftOutBlocks } from './canvas/left-out.js';
import { startOverlay } from './canvas/overlay.js';
import { startCanvas } from './canvas/refresh.js';
import { startTexts } from './canvas/typing.js';
import { handleSaveKey, handleUndoKeys } from './commands.js';
import { select, store } from './draft/store.js';
import { on } from './events.js';
import { startPageFields } from './panels/page.js';
import { startPanel } from './panels/panel.js';
import { remindOfUnapplied } from './panels/unapplied.js';
import { goToAskedPlace } from './places.js';
import { startReview } from './review.js';
import { guardUnsavedWork } from './saving/recovery.js';
import { showSaveState } from './saving/save-state.js';
import { startSaving } from './saving/saver.js';
import { startTopBar } from './top-bar.js';
import { tellOfChangedOriginal } from './translations.js';

startSaving();
guardUnsavedWork();
showSaveState();
startCanvas();
startTexts();
startInput();
startOverlay();
startDragging();
takeImageFiles();
tellOfLeftOutBlocks();
tellOfChangedOriginal();
startPanel();
startPageFields();
remindOfUnapplied();
startTopBar();
startReview();
goToAskedPlace();

// A toast's Undo is about the change before it.
on(['draft'], hideToast);
if (document.body.dataset.notice) toast(document.body.dataset.notice);

document.addEventListener('keydown', (event) => {
  if (handleSaveKey(event)) return;

  // Fields undo their own typing.
  const own = 'dialog, textarea, input:not([type=radio], [type=checkbox])';
  if (!(/** @type {Element} */ (event.target).closest(own))) handleUndoKeys(event);
});

// A text keeps the caret while its own tools and dialogs are used, but not while other fields are.
document.addEventListener('focusin', ({ target }) => {
  if (/** @type {Element} */ (target).closest('[data-panel], .editor-title')) select(store.selected);
});
