/**
 * What the editor's parts tell each other.
 * - `draft`: the draft has changed. `selection`: so has what is selected, or whether a text is being typed in.
 * - `typed`: values in an app's settings have changed, but are not yet in the draft.
 * - `state`: the server has said what it holds. `saving`: saving has begun, ended or failed.
 * - `canvas`: the canvas has a new document. `layout`: things in it may have moved.
 * - `panel`: the panel beside it has opened, closed or changed its subject.
 * @typedef {'draft' | 'selection' | 'typed' | 'state' | 'saving' | 'canvas' | 'layout' | 'panel'} Topic
 */

const topics = new EventTarget();

/** @type {(names: Topic[], listener: () => void) => void} */
export function on(names, listener) {
  for (const name of names) topics.addEventListener(name, () => listener());
}

/** @param {Topic} name */
export function emit(name) {
  topics.dispatchEvent(new Event(name));
}
