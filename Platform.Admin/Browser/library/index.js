// The media library. The server makes its screens, and this adds uploads, selecting and the dialogs.
import { find } from '../../../Platform.Pages/Browser/dom.js';
import { onImageChange } from '../images/image-changes.js';
import { receiveFiles } from '../images/receive-files.js';
import { uploadInTray } from '../images/upload-tray.js';
import { Notice } from '../tree/notice.js';
import { deleteDialog, moveDialog, named, newFolderDialog, renameDialog, tagDialog } from './dialogs.js';
import { currentPlace, goTo, refreshFiles, refreshPlace, startListing } from './listing.js';
import { select, selectedFiles, startSelection } from './selection.js';
import { change } from './server.js';

/** @import { Outcome } from './server.js' */

const root = find(document, '[data-library]', HTMLElement);
const fileInput = find(root, '[type=file]', HTMLInputElement);
const notice = new Notice(root);

/** @param {File[]} files */
async function upload(files) {
  const { id } = currentPlace();
  await Promise.all(files.map((file) => uploadInTray(file, id, 'any')));
  await refreshFiles().catch(notice.fail);
}

/** @type {(outcome: Outcome | undefined, undo?: () => unknown) => Promise<void>} */
async function showOutcome(outcome, undo) {
  if (!outcome) return;
  notice.tell(outcome.notice, undo);
  await refreshPlace();
}

/** @param {string[]} ids */
const restoring = (ids) => () => change('Restore', { id: ids }).then(showOutcome).catch(notice.fail);

async function moveSelected() {
  const outcome = await moveDialog(selectedFiles(), currentPlace().id);
  await showOutcome(outcome);
  if (outcome) select([]);
}

async function deleteSelected() {
  const subject = selectedFiles();
  await showOutcome(await deleteDialog(subject), restoring(subject.ids));
}

async function moveFolder() {
  const { id, name, parent } = currentPlace();
  await showOutcome(await moveDialog(named(id, name), parent));
}

async function deleteFolder() {
  const { id, name, parent } = currentPlace();
  const outcome = await deleteDialog(named(id, name));
  if (!outcome) return;
  notice.tell(outcome.notice, restoring([id]));
  await goTo(`?folder=${parent}`);
}

/** @type {Record<string, () => Promise<void>>} By a button's data-action. */
const ACTIONS = {
  upload: async () => fileInput.click(),
  newFolder: () => newFolderDialog(currentPlace().id).then(showOutcome),
  renameFolder: () => renameDialog(currentPlace().id, currentPlace().name).then(showOutcome),
  moveFolder,
  deleteFolder,
  publish: () => change('Publish', { id: selectedFiles().ids }).then(showOutcome),
  move: moveSelected,
  tag: () => tagDialog(selectedFiles()).then(showOutcome),
  delete: deleteSelected,
};

root.addEventListener('click', ({ target }) => {
  const action = /** @type {HTMLElement} */ (target).dataset.action;
  if (action) ACTIONS[action]().catch(notice.fail);
});
fileInput.addEventListener('change', () => {
  upload([...(fileInput.files ?? [])]);

  // Otherwise choosing the same file again would fire no event.
  fileInput.value = '';
});
receiveFiles(document.documentElement, upload);
onImageChange(() => refreshFiles().catch(notice.fail));
startListing(root, notice.fail);
startSelection(root);
