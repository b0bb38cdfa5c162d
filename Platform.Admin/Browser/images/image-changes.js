import { destinationFor } from '../page-files.js';
import { post } from '../requests.js';
import { inTurn } from './in-turn.js';

// What belongs to an image itself has no draft, and holds at once wherever the image is shown.

/** @import { Choice } from '../picker-field.js' */
/** @typedef {{ alt?: string, decorative?: boolean, focalPoint?: string }} ImageChange */

const CHANGED = 'imagechange';
const queue = inTurn();

/** @type {(id: string, change: ImageChange) => Promise<Choice>} */
async function send(id, change) {
  const fields = new FormData();
  fields.set('__RequestVerificationToken', (await destinationFor(id)).token);
  for (const [name, value] of Object.entries({ id, ...change })) fields.set(name, String(value));

  const { status, answer, cause } = await post('/admin/choices?handler=Image', fields);
  if (status !== 200 || !answer) throw new Error(cause);
  document.dispatchEvent(new CustomEvent(CHANGED, { detail: answer }));
  return answer;
}

/**
 * Rejects with a cause that the editor can read.
 * @type {(id: string, change: ImageChange) => Promise<Choice>}
 */
export const changeImage = (id, change) => queue(() => send(id, change));

/**
 * An event of the document's, since a page's script bundles share no variables.
 * @type {(listener: (image: Choice) => unknown, signal?: AbortSignal) => void}
 */
export function onImageChange(listener, signal) {
  document.addEventListener(CHANGED, (event) => listener(/** @type {CustomEvent} */ (event).detail), { signal });
}
