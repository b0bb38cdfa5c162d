import portletContextUtil from '@sitevision/api/server/PortletContextUtil';
import properties from '@sitevision/api/server/Properties';
import { word } from '../../shared/block.js';
import { asAnswerField } from './entries.js';

const MAX_NAME = 200;

/**
 * Plain text, so nothing that the visitor wrote can become markup. Its subject has none of their words.
 * @param {import('./settings.js').Form} form
 * @param {import('./entries.js').Entry[]} entries
 * @returns {import('platform/forms').Mail | undefined}
 */
export function mailAbout(form, entries) {
  if (form.recipients.length === 0) return undefined;

  const page = /** @type {any} */ (properties.get(portletContextUtil.getCurrentPage(), 'displayName', 'URI'));
  const answers = entries.map(asAnswerField).map(({ label, value }) => `${label}\n${value || word('mail.empty')}`);
  return {
    to: form.recipients,
    replyTo: entries.find(({ field, values }) => field.type === 'email' && values.length > 0)?.values[0],
    subject: word('mail.subject', (form.heading || page.displayName).slice(0, MAX_NAME)),
    text: [word('mail.introduction', page.displayName, page.URI), ...answers].join('\n\n'),
  };
}
