import { emit } from '../events.js';
import { setup } from '../setup.js';
import { isSame, locate, replaced } from './blocks.js';

/** @typedef {import('./blocks.js').Draft} Draft */
/** @typedef {{ draft: Draft, selected: string | null }} Step */

const MAX_STEPS = 200;
const PAUSE_MILLISECONDS = 1200;
const STEP_MILLISECONDS = 6000;

/** What the editor shows. Only this file's functions change it. */
export const store = {
  draft: setup.state.draft,
  /** @type {string | null} A block's id. */
  selected: null,
  /** Whether the selected text has the caret. */
  isTyping: false,
  /** @type {Record<string, string>} By block, the JSON of an app's settings that it has not yet approved of. */
  typed: {},
  /** @type {Step[]} */
  undoable: [],
  /** @type {Step[]} */
  redoable: [],
};

/** @type {{ subject?: string, began: number, latest: number }} */
let run = { began: 0, latest: 0 };

export const selectedBlock = () => locate(store.draft.areas, store.selected)?.block;

/** Whether the latest change was a keystroke, so that more are likely to follow. */
export const isInRun = () => run.subject !== undefined;

/** @param {string | undefined} subject */
function joinsRun(subject) {
  const now = Date.now();
  const isRecent = now - run.latest < PAUSE_MILLISECONDS && now - run.began < STEP_MILLISECONDS;
  const joins = subject !== undefined && subject === run.subject && isRecent;
  run = { subject, began: joins ? run.began : now, latest: now };
  return joins;
}

/** @param {Draft} draft */
function show(draft) {
  store.draft = draft;
  emit('draft');
  if (!selectedBlock()) select(null);
}

/**
 * @param {Partial<Draft>} parts
 * @param {string} [subject] What is being typed in. A run of keystrokes there is one step to undo.
 */
export function change(parts, subject) {
  const draft = { ...store.draft, ...parts };
  if (isSame(draft, store.draft)) return;

  if (!joinsRun(subject)) {
    store.undoable = [...store.undoable.slice(1 - MAX_STEPS), { draft: store.draft, selected: store.selected }];
  }
  store.redoable = [];
  show(draft);
}

/** @type {(id: string, members: Partial<import('./blocks.js').Block>, subject?: string) => void} */
export function changeBlock(id, members, subject) {
  const block = locate(store.draft.areas, id)?.block;
  if (block) change({ areas: replaced(store.draft.areas, { ...block, ...members }) }, subject && `${id} ${subject}`);
}

/** @type {(name: string, value: string) => void} */
export const changeField = (name, value) => change({ fields: { ...store.draft.fields, [name]: value } }, name);

/** @type {(id: string | null, isTyping?: boolean) => void} */
export function select(id, isTyping = false) {
  if (id === store.selected && isTyping === store.isTyping) return;
  Object.assign(store, { selected: id, isTyping });
  emit('selection');
}

/** @type {(id: string, json: string | undefined) => void} */
export function setTyped(id, json) {
  if (store.typed[id] === json) return;
  if (json === undefined) delete store.typed[id];
  else store.typed[id] = json;
  emit('typed');
}

/** The apps on the page whose settings have values that are not in the draft. */
export const blocksWithTyped = () =>
  Object.keys(store.typed).flatMap((id) => locate(store.draft.areas, id)?.block ?? []);

/** @type {(from: Step[], to: Step[]) => boolean} */
function travel(from, to) {
  const step = from.pop();
  if (!step) return false;

  to.push({ draft: store.draft, selected: store.selected });
  run = { began: 0, latest: 0 };
  show(step.draft);
  if (step.selected !== store.selected && locate(step.draft.areas, step.selected)) select(step.selected);
  return true;
}

export const undo = () => travel(store.undoable, store.redoable);
export const redo = () => travel(store.redoable, store.undoable);
