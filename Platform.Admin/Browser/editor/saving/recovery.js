import { isSame } from '../draft/blocks.js';
import { merged } from '../draft/merge.js';
import { blocksWithTyped, change, setTyped, store } from '../draft/store.js';
import { on } from '../events.js';
import { dropCopy, keepCopy, offerRecovery } from './local-copy.js';
import { isUnsaved, saveAsOwnVersion, saveNow, saver } from './saver.js';

/** @typedef {import('../draft/blocks.js').Draft} Draft */
/** @typedef {import('./saver.js').Saved} Saved */
/** @typedef {{ draft: Draft, typed: Record<string, string>, revision: number, saved?: Saved }} Copy */

/** @type {Draft} */
const NOTHING = { fields: {}, areas: { header: null, main: [], aside: null, footer: null } };

export const localCopy = { isKept: true };

const hasUnsavedWork = () => isUnsaved() || blocksWithTyped().length > 0;

function keep() {
  if (!hasUnsavedWork()) return dropCopy();

  const least = { draft: store.draft, typed: store.typed, revision: saver.saved.revision };
  localCopy.isKept = keepCopy({ ...least, saved: saver.saved }, least);
}

/**
 * The copy's draft, together with whatever has been done to the page since.
 * @param {Copy} copy
 */
function recovered({ draft, revision, saved }) {
  if (isSame(draft, store.draft) || (revision === saver.saved.revision && !isUnsaved())) return draft;
  return merged(
    { before: saved?.sent ?? NOTHING, after: draft },
    { before: saved?.stored ?? NOTHING, after: store.draft },
  );
}

/** @param {Copy} copy */
const isNeeded = (copy) => Object.keys(copy.typed).length > 0 || !isSame(recovered(copy), store.draft);

/** @param {Copy} copy */
function restore(copy) {
  saveAsOwnVersion();
  change(recovered(copy));
  for (const [id, json] of Object.entries(copy.typed)) setTyped(id, json);
}

export function guardUnsavedWork() {
  on(['draft', 'typed', 'saving'], keep);
  offerRecovery(isNeeded, restore);
  addEventListener('beforeunload', (event) => {
    if (!hasUnsavedWork()) return;
    saveNow();
    event.preventDefault();
  });
}
