import { confirmWarning, readWarning } from '../links/warning.js';
import { word } from '../words.js';
import { hideBanner, showBanner, toast } from './banners.js';
import { blocksWithTyped } from './draft/store.js';
import { checkDraft } from './findings.js';
import { panelSubject, showPanel } from './panels/panel.js';
import { goToPlace } from './places.js';
import { askForReview } from './review.js';
import { meetNewer, saveNow, saver } from './saving/saver.js';
import { post, server } from './saving/server.js';
import { askToSignIn } from './saving/sign-in.js';
import { setup } from './setup.js';

let isAsking = false;

/** @returns {Promise<boolean>} Whether all that has been typed is now in the saved draft. */
export async function saveEverything() {
  if (blocksWithTyped().some(({ id }) => id === panelSubject())) await showPanel(null);
  return (await saveNow()) && blocksWithTyped().length === 0;
}

/** @type {(fault: import('./saving/server.js').Fault, key: string, retry: () => void) => void} */
function showFault({ kind, cause }, key, retry) {
  const action =
    kind === 'signedOut'
      ? { label: word('Editor.SignInAgain'), run: () => askToSignIn(retry) }
      : { label: word('Editor.TryAgain'), run: retry };
  const dismiss = { label: word('Common.Close'), run: () => hideBanner('publishing') };
  showBanner('publishing', 'error', word(key, cause), [action, dismiss]);
}

/**
 * A second press, while the server is being asked, must not open a second dialog.
 * @param {() => Promise<unknown>} ask
 */
async function oneAtATime(ask) {
  if (isAsking) return;
  isAsking = true;
  await ask().finally(() => (isAsking = false));
}

async function publishSaved() {
  hideBanner('publishing');
  if (!(await saveEverything())) return toast(word('Editor.PublishNeedsSaving'));

  const answer = await post(`handler=Publish&revision=${saver.saved.revision}`);
  if ('cause' in answer) return showFault(answer, 'Editor.NotPublished', publishSaved);
  if (answer.kind === 'conflict') {
    meetNewer(answer.state);
    return toast(word('Editor.PublishOutdated', answer.state.savedBy));
  }

  const { isOnline, liveUrl } = server.state;
  const actions = liveUrl ? [{ label: word('Editor.ViewLive'), run: () => open(liveUrl, '_blank', 'noopener') }] : [];
  toast(word(isOnline ? 'Editor.Published' : 'Editor.PublishedButWaits'), ...actions);
}

async function takeOffline() {
  hideBanner('publishing');
  const answer = await post('handler=Unpublish');
  if ('cause' in answer) showFault(answer, 'Editor.NotUnpublished', takeOffline);
  else toast(word('Editor.Unpublished'));
}

const goAhead = () => (setup.mayPublish ? publishSaved() : askForReview());

/** An author gets the same checks, and then asks for a review. */
export const publish = () =>
  oneAtATime(async () => {
    const unsaved = setup.mayPublish ? 'Editor.PublishNeedsSaving' : 'Review.AskNeedsSaving';
    if (!(await saveEverything())) return toast(word(unsaved));

    const warning = await checkDraft();
    if (!warning || (await confirmWarning(warning, goToPlace))) await goAhead();
  });

/** Unlike `publish`, it does nothing if the findings have been mended. */
export const showFindings = () =>
  oneAtATime(async () => {
    await saveEverything();
    const warning = await checkDraft();
    if (warning && (await confirmWarning(warning, goToPlace))) await goAhead();
  });

/** The schedule is for the draft that was seen here, whatever has been saved elsewhere by then. */
export async function openSchedule() {
  await saveEverything();
  location.assign(`${setup.url}/organise?revision=${saver.saved.revision}#schedule`);
}

export const unpublish = () =>
  oneAtATime(async () => {
    const warning = await readWarning('Unpublish', { id: setup.id }).catch(() => null);
    const isWanted = warning ? await confirmWarning(warning) : confirm(word('Editor.UnpublishQuestion'));
    if (isWanted) await takeOffline();
  });
