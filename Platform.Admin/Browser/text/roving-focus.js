/**
 * Moves among a toolbar's or a menu's controls, with two arrow keys, Home and End.
 * @param {KeyboardEvent} event
 * @param {HTMLElement[]} controls
 * @param {string} backKey
 * @param {string} forwardKey
 */
export function moveFocus(event, controls, backKey, forwardKey) {
  const current = controls.findIndex((control) => control === event.target);
  const wanted = { [backKey]: current - 1, [forwardKey]: current + 1, Home: 0, End: -1 }[event.key];
  if (wanted === undefined) return;

  event.preventDefault();
  event.stopPropagation();
  controls.at(wanted % controls.length)?.focus();
}
