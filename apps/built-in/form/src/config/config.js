import { addressesIn, isAddress, isKeepDays, LIMITS } from '../rules.js';
import { fill, find, setValidity } from './browser/dom.js';
import { checkFields, readFields, showFields } from './browser/field-list.js';

const host = /** @type {any} */ (window);
const defaults = JSON.parse(find('#form-settings').dataset.defaults);
const recipients = find('#recipients');
const keepDays = find('#keepDays');
const answersLink = find('.answers a');

function errorInRecipients() {
  const addresses = addressesIn(recipients.value);
  const wrong = addresses.find((address) => !isAddress(address));
  if (wrong) return fill(recipients.dataset.error, wrong);
  return addresses.length > LIMITS.recipients ? recipients.dataset.tooMany : '';
}

function check() {
  checkFields();
  recipients.setCustomValidity(errorInRecipients());
  setValidity(keepDays, isKeepDays(keepDays.value.trim()));
}

/** @param {Event} click */
function openOutsideSandbox(click) {
  click.preventDefault();
  parent.postMessage({ type: 'openAnswers', url: answersLink.pathname }, location.origin);
}

/** @param {Record<string, unknown>} saved */
host.setValues = (saved) => {
  // Only the contact form starts with a heading.
  const values = { ...defaults, ...(saved.fields ? { heading: '' } : {}), ...saved };
  host._setValues(values);
  showFields(values.fields ?? defaults.fields);
  check();
};

host.getValues = () => ({ ...host._getValues(), fields: readFields() });

// In the capturing phase, so that the host's listeners see the result.
for (const type of ['input', 'change']) document.addEventListener(type, check, true);

if (window.origin === 'null') answersLink?.addEventListener('click', openOutsideSandbox);
