import { addressesIn, isAddress, isKeepDays, LIMITS } from '../rules.js';
import { check, fill, find } from './browser/dom.js';
import { checkFields, readFields, showFields } from './browser/field-list.js';

const host = /** @type {any} */ (window);
const defaults = JSON.parse(find('#form-settings').dataset.defaults);
const recipients = find('#recipients');
const keepDays = find('#keepDays');

function checkRecipients() {
  const addresses = () => addressesIn(recipients.value);
  const wrong = () => addresses().find((address) => !isAddress(address));
  if (!check(recipients, () => !wrong(), fill(recipients.dataset.error, wrong()))) return false;
  return check(recipients, () => addresses().length <= LIMITS.recipients, recipients.dataset.tooMany);
}

/** @param {Record<string, unknown>} saved */
host.setValues = (saved) => {
  // Only the contact form starts with a heading.
  const values = { ...defaults, ...(saved.fields ? { heading: '' } : {}), ...saved };
  host._setValues(values);
  showFields(values.fields ?? defaults.fields);
};

host.getValues = () => ({ ...host._getValues(), keepDays: Number(keepDays.value), fields: readFields() });

host.validate = () =>
  [checkFields(), checkRecipients(), check(keepDays, () => isKeepDays(keepDays.value.trim()))].every(Boolean);
