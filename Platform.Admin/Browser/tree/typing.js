const PAUSE_MS = 150;

/**
 * Calls back at each pause in the typing.
 * @type {(input: HTMLInputElement, paused: () => unknown) => void}
 */
export function onTypingPause(input, paused) {
  let timer = 0;
  input.addEventListener('input', () => {
    clearTimeout(timer);
    timer = window.setTimeout(paused, PAUSE_MS);
  });
}
