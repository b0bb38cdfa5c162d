import { find } from '../../../../Platform.Pages/Browser/dom.js';
import { word } from '../../words.js';
import { hideBanner, showBanner } from '../banners.js';
import { blocksWithTyped } from '../draft/store.js';
import { on } from '../events.js';
import { icon } from '../icons.js';
import { askWhatToKeep } from './conflict.js';
import { localCopy } from './recovery.js';
import { isUnsaved, saveNow, saver } from './saver.js';
import { askToSignIn } from './sign-in.js';

const label = find(document, '[data-save-state]', HTMLElement);

/** @param {import('./server.js').Fault} fault */
function showFault({ kind, cause }) {
  const comfort = word(localCopy.isKept ? 'Editor.KeptHere' : 'Editor.KeepTabOpen');
  const action =
    kind === 'signedOut'
      ? { label: word('Editor.SignInAgain'), run: () => askToSignIn(saveNow) }
      : { label: word('Editor.TryAgain'), run: saveNow };
  showBanner('fault', 'error', `${word('Editor.NotSavedBecause', cause)} ${comfort}`, [action]);
}

function showBanners() {
  if (saver.fault) showFault(saver.fault);
  else hideBanner('fault');

  if (!saver.conflict) return hideBanner('conflict');
  showBanner('conflict', 'error', word('Editor.Conflict', saver.conflict.savedBy), [
    { label: word('Editor.ChooseWhatToKeep'), run: askWhatToKeep },
  ]);
}

function showLabel() {
  const isStuck = Boolean(saver.fault ?? saver.conflict);
  label.classList.toggle('stuck', isStuck);
  if (isStuck) return label.replaceChildren(icon('warning'), word('Editor.NotSaved'));
  if (isUnsaved()) return label.replaceChildren(word('Editor.Saving'));
  if (blocksWithTyped().length > 0) return label.replaceChildren(word('Editor.NotApplied'));
  label.replaceChildren(icon('done'), word('Editor.Saved'));
}

export function showSaveState() {
  on(['saving'], showBanners);
  on(['draft', 'typed', 'saving'], showLabel);
  showLabel();
}
