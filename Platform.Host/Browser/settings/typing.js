import jQuery from 'jquery';
import { tell } from './frame.js';

// Apps also change their values from buttons, keys and dragging, in fields that send no events.
const EVENTS = ['input', 'change', 'click', 'keyup', 'pointerup', 'dragend'];

/**
 * Tells the page editor of each change to the form's values, so that it can show them and keep them safe.
 * @param {() => unknown} getValues
 * @param {() => boolean} isValid
 */
export function reportTyping(getValues, isValid) {
  let reported = read();

  function read() {
    try {
      return JSON.stringify(getValues());
    } catch {
      // An app may take a checked form for granted. Applying reports the failure.
      return undefined;
    }
  }

  function report() {
    const json = read();
    if (json === undefined || json === reported) return;
    reported = json;
    tell({ type: 'typed', json, isValid: isValid() });
  }

  // After the app's own handlers.
  const reportSoon = () => setTimeout(report);
  for (const type of EVENTS) addEventListener(type, reportSoon, true);
  jQuery(document).on('change', reportSoon);
}
