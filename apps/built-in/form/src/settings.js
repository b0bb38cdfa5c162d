import appData from '@sitevision/api/server/appData';
import { setting, word } from '../../shared/block.js';
import { contactForm } from './contact-form.js';
import { addressesIn, asField, DEFAULT_KEEP_DAYS, hasOptions, isFieldId, isKeepDays, LIMITS, TYPES } from './rules.js';

/** @typedef {import('./rules.js').Field} Field */

/**
 * @typedef {object} Form
 * @property {string} heading
 * @property {Field[]} fields
 * @property {string} buttonText
 * @property {string} thanks
 * @property {string[]} recipients
 * @property {string} keepDays
 */

/** @returns {Form} */
export function readForm() {
  const contact = contactForm(word);
  const saved = appData.get('fields');
  const fields = saved ?? contact.fields;
  const isNew = saved === null && appData.get('heading') === null;
  return {
    heading: isNew ? contact.heading : setting('heading'),
    fields: Array.isArray(fields) ? fields.map(asField) : [],
    buttonText: setting('buttonText') || word('send'),
    thanks: setting('thanks') || word('thanks'),
    recipients: addressesIn(appData.get('recipients')),
    keepDays: setting('keepDays') || String(DEFAULT_KEEP_DAYS),
  };
}

/** @type {(field: Field, index: number, all: Field[]) => string | null} */
function mistakeInField({ id, type, label, options }, index, all) {
  if (!TYPES.includes(type)) return `has the type "${type}", which is not one of: ${TYPES.join(', ')}`;
  if (label.length === 0 || label.length > LIMITS.label) return `needs a label of 1 to ${LIMITS.label} characters`;
  if (!isFieldId(id)) return 'needs an id of 1 to 40 letters, digits and hyphens';
  if (all.findIndex((other) => other.id === id) < index) return `has the id "${id}", as another field does`;
  if (hasOptions(type) && (options.length === 0 || options.length > LIMITS.options))
    return `needs 1 to ${LIMITS.options} options`;
  return null;
}

/**
 * For the addon's log. The settings page saves none of these, but the management API takes any settings.
 * @param {Form} form
 */
export function mistakeIn({ fields, recipients, keepDays }) {
  if (fields.length === 0 || fields.length > LIMITS.fields) return `"fields" must list 1 to ${LIMITS.fields} fields.`;
  if (recipients.length > LIMITS.recipients) return `"recipients" has at most ${LIMITS.recipients} addresses.`;
  if (!isKeepDays(keepDays)) return `"keepDays" must be a whole number from 1 to ${LIMITS.keepDays}.`;

  const mistakes = fields.map(mistakeInField);
  const first = mistakes.findIndex(Boolean);
  return first < 0 ? null : `Field ${first + 1} ${mistakes[first]}.`;
}
