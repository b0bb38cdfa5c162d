/**
 * Runs tasks one after another. The browser asks before the page is left with any undone.
 * @returns {<T>(task: () => Promise<T>) => Promise<T>}
 */
export function inTurn() {
  /** @type {Promise<unknown>} */
  let last = Promise.resolve();

  return (task) => {
    /** @param {Event} event */
    const holdBack = (event) => event.preventDefault();
    addEventListener('beforeunload', holdBack);
    const done = last.then(task).finally(() => removeEventListener('beforeunload', holdBack));
    last = done.catch(() => {});
    return done;
  };
}
