// Asking for a review, and the banner that tells where the page's review stands.
import { element, find } from '../../../Platform.Pages/Browser/dom.js';
import { hintOn, labelled } from '../controls.js';
import { formDialog } from '../tree/form-dialog.js';
import { word } from '../words.js';
import { hideBanner, showBanner, toast } from './banners.js';
import { isSame } from './draft/blocks.js';
import { on } from './events.js';
import { meetNewer, saveNow, saver } from './saving/saver.js';
import { post, server } from './saving/server.js';
import { setup } from './setup.js';

const MAX_COMMENT = 2000;

/**
 * Rejects with a cause that the author can read.
 * @type {(comment: string) => Promise<import('./saving/server.js').State>}
 */
async function send(comment) {
  const { revision, stored } = saver.saved;
  const answer = await post(`handler=AskForReview&revision=${revision}`, { comment });
  if ('cause' in answer) throw new Error(answer.cause);
  if (answer.kind === 'done') return answer.state;

  // A change to one of its files gives the same draft a new revision.
  meetNewer(answer.state);
  if (isSame(answer.state.draft, stored)) return send(comment);
  throw new Error(word('Review.AskOutdated', answer.state.savedBy));
}

/** For a draft that is saved and checked. */
export async function askForReview() {
  const { review } = server.state;
  const earlier = review?.isPending ? review.comment : null;
  const comment = element('textarea', { rows: 4, maxLength: MAX_COMMENT, value: earlier ?? '' });
  const state = await formDialog({
    title: word('Review.Ask'),
    content: [labelled(word('Review.Comment'), comment), hintOn(comment, word('Review.AskHint'))],
    action: word('Review.Send'),
    submit: () => send(comment.value),
  });
  if (!state) return;

  const close = { label: word('Common.Close'), run: () => hideBanner('review mail') };
  hideBanner('review mail');
  if (state.warning) showBanner('review mail', 'warn', state.warning, [close]);
  else toast(state.notice ?? '');
}

async function withdraw() {
  const wasPending = server.state.review?.isPending;
  const answer = await post('handler=Withdraw');
  if ('cause' in answer) return toast(answer.cause);

  hideBanner('review mail');
  find(document, '[data-command=publish]', HTMLButtonElement).focus();
  if (wasPending) toast(word('Review.Withdrawn'));
}

async function openReview() {
  await saveNow();
  location.assign(`${setup.url}/review`);
}

/** @param {boolean} isPending */
function actionOf(isPending) {
  if (!isPending) return { label: word('Review.Dismiss'), run: withdraw };
  if (setup.mayPublish) return { label: word('Review.Review'), run: openReview };
  return { label: word('Review.Withdraw'), run: withdraw };
}

function showReview() {
  const { review } = server.state;
  if (!review) return hideBanner('review');
  showBanner('review', review.isPending ? 'note' : 'warn', review.text, [actionOf(review.isPending)], review.comment);
}

export function startReview() {
  on(['state'], showReview);
  showReview();
}
