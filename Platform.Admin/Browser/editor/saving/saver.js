import { word } from '../../words.js';
import { toast } from '../banners.js';
import { AREAS, isSame, locate } from '../draft/blocks.js';
import { editedFields, looksSame } from '../draft/merge.js';
import { change, isInRun, store } from '../draft/store.js';
import { emit, on } from '../events.js';
import { setup } from '../setup.js';
import { fetchState, post } from './server.js';

/** @typedef {import('../draft/blocks.js').Block} Block */
/** @typedef {import('../draft/blocks.js').Draft} Draft */
/** @typedef {import('./server.js').State} State */

/**
 * A revision that the server holds.
 * @typedef {{ revision: number, sent: Draft, stored: Draft }} Saved `stored` is what the server made of `sent`.
 */

const PAUSE_MILLISECONDS = 600;
const LONGEST_WAIT_MILLISECONDS = 5000;
const RETRY_MILLISECONDS = [1000, 2000, 4000, 8000, 15_000];
const MAX_UNCONFIRMED = 20;

/** @type {(state: State, sent?: Draft) => Saved} */
const savedAs = (state, sent = state.draft) => ({ revision: state.revision, sent, stored: state.draft });

export const saver = {
  saved: savedAs(setup.state),
  /** @type {import('./server.js').Fault | undefined} Why the latest attempt failed. */
  fault: undefined,
  /** @type {State | undefined} Another editor's version. Nothing is saved until this one has chosen. */
  conflict: undefined,
};

/** @type {Draft[]} Sent without an answer, so any one of them may have been saved. */
let unconfirmed = [];
/** @type {Promise<boolean> | undefined} */
let running;
/** @type {ReturnType<typeof setTimeout> | undefined} */
let timer;
let waitingSince = 0;
let failures = 0;
let needsOwnVersion = false;

export const isUnsaved = () =>
  Boolean(saver.conflict) || unconfirmed.length > 0 || !isSame(store.draft, saver.saved.sent);

/** Keeps the next save from being merged into the history's latest entry, which may be from another tab. */
export function saveAsOwnVersion() {
  needsOwnVersion = true;
}

/**
 * Leaves out what the server already has of an app. Its addon may have been removed or renamed since.
 * @type {(block: Block, from: Draft) => Block}
 */
function trimmed(block, from) {
  if (block.columns)
    return { ...block, columns: block.columns.map((each) => each.map((inner) => trimmed(inner, from))) };

  const before = block.type === 'app' && locate(from.areas, block.id)?.block;
  if (!before) return block;
  return { id: block.id, type: 'app', settings: isSame(block.settings, before.settings) ? undefined : block.settings };
}

/** @type {(draft: Draft, from: Saved) => ReturnType<typeof post>} */
async function send(draft, from) {
  // A recovered draft can have a metadata field that has since been deleted.
  const fields = editedFields({ before: from.sent, after: draft }).filter((name) => name in from.stored.fields);
  const areas = AREAS.filter((area) => !isSame(draft.areas[area], from.sent.areas[area]));
  const answer = await post('handler=Save', {
    revision: from.revision,
    fields: Object.fromEntries(fields.map((name) => [name, draft.fields[name]])),
    areas: Object.fromEntries(
      areas.map((area) => [area, draft.areas[area]?.map((block) => trimmed(block, from.sent)) ?? null]),
    ),
    autosave: !needsOwnVersion,
  });
  if (answer.kind === 'done') {
    saver.saved = savedAs(answer.state, draft);
    unconfirmed = [];
    needsOwnVersion = false;
  }
  return answer;
}

/**
 * A newer revision is no conflict if it holds nothing new, is a save of ours whose answer was lost, or if nothing
 * here is unsaved.
 * @param {State} state
 */
export function meetNewer(state) {
  const isUnchanged = isSame(state.draft, saver.saved.stored);
  const ours = isUnchanged ? saver.saved.sent : unconfirmed.find((draft) => looksSame(draft, state.draft));
  unconfirmed = [];
  if (ours) {
    saver.saved = savedAs(state, ours);
  } else if (isUnsaved()) {
    saver.conflict = state;
  } else {
    saver.saved = savedAs(state);
    change(state.draft);
    toast(word('Editor.ChangedElsewhere', state.savedBy));
  }
  needsOwnVersion = true;
  emit('saving');
}

/** @returns {Promise<boolean>} Whether it is worth going on. */
async function saveOnce() {
  const { draft } = store;
  const answer = await send(draft, saver.saved);
  saver.fault = 'cause' in answer ? answer : undefined;
  if (answer.kind === 'conflict') meetNewer(answer.state);
  if (answer.kind === 'unreachable' && unconfirmed.length < MAX_UNCONFIRMED && !unconfirmed.includes(draft)) {
    unconfirmed.push(draft);
  }

  // A property that is refused, such as a half-written language, need not hold up the blocks.
  const blocksAlone = { fields: saver.saved.sent.fields, areas: draft.areas };
  if (answer.kind === 'refused' && !isSame(blocksAlone, draft) && !isSame(blocksAlone, saver.saved.sent)) {
    await send(blocksAlone, saver.saved);
  }

  // What was refused may have been put right meanwhile.
  return !saver.fault || (answer.kind === 'refused' && store.draft !== draft);
}

async function saveAll() {
  while (isUnsaved()) {
    if (saver.conflict || !(await saveOnce())) return false;
    emit('saving');
  }
  saver.fault = undefined;
  return true;
}

function afterAttempt() {
  running = undefined;
  failures = saver.fault ? failures + 1 : 0;
  if (saver.fault && saver.fault.kind !== 'refused') {
    clearTimeout(timer);
    timer = setTimeout(saveNow, RETRY_MILLISECONDS[Math.min(failures, RETRY_MILLISECONDS.length) - 1]);
  }
  emit('saving');
}

/** @returns {Promise<boolean>} Whether the whole draft is now saved. */
export function saveNow() {
  clearTimeout(timer);
  waitingSince = 0;
  running ??= saveAll().finally(afterAttempt);
  return running;
}

function saveSoon() {
  waitingSince ||= Date.now();
  const mayWait = isInRun() && Date.now() - waitingSince < LONGEST_WAIT_MILLISECONDS;
  clearTimeout(timer);
  timer = setTimeout(saveNow, mayWait ? PAUSE_MILLISECONDS : 0);
}

/**
 * Ends a conflict. Mine is saved first whatever was chosen, so that both versions are in the history.
 * @param {Draft} chosen
 * @returns {Promise<boolean>} False if that failed, or someone has saved yet again.
 */
export async function settleConflict(chosen) {
  if (!saver.conflict) return true;

  needsOwnVersion = true;
  const answer = await send(store.draft, savedAs(saver.conflict));
  saver.fault = 'cause' in answer ? answer : undefined;
  if (answer.kind === 'conflict') saver.conflict = answer.state;
  if (answer.kind === 'done') {
    saver.conflict = undefined;
    needsOwnVersion = true;
    change(chosen);
  }
  emit('saving');
  return answer.kind === 'done';
}

/** The editor may have signed in, or changed this page or one above it, in another tab. */
async function catchUp() {
  if (!(await saveNow()) || document.hidden) return;
  const answer = await fetchState();
  if (answer.kind === 'done' && !running && answer.state.revision > saver.saved.revision) meetNewer(answer.state);
  emit('saving');
}

export function startSaving() {
  on(['draft'], saveSoon);
  addEventListener('online', saveNow);
  document.addEventListener('visibilitychange', catchUp);
}
