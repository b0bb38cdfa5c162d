import { isAddress } from '../picker-field.js';
import { addressOf } from '../text/addresses.js';

/** @param {string} text */
function completed(text) {
  if (isAddress(text)) return text;

  // A number or a path is more likely a search.
  const address = text.includes(' ') ? null : addressOf(text);
  return address && /^(https|mailto):/.test(address) ? address : null;
}

/**
 * A search that is a web or e-mail address, as a choice.
 * @param {string} text
 * @returns {import('../picker-field.js').Choice[]}
 */
export function typedAddress(text) {
  const url = completed(text);
  return url ? [{ id: url, name: url, type: 'address', detail: '', url }] : [];
}
