import { attachPickerField } from './picker-field.js';
import { setUpAddressField } from './address-field.js';
import { openAnswersForFrames } from './answers-link.js';
import { setUpCopyButton } from './copy-button.js';
import { askBeforeSending } from './links/questions.js';
import { followLog } from './log.js';
import { setUpMemberField } from './member-field.js';
import { pickers } from './pickers.js';
import { setUpSearchPreview } from './search-preview.js';
import { setUpSettingsFrame } from './settings-frame.js';
import { setUpSignOnRules } from './sign-on-rules.js';
import { keepUnsavedFields } from './unsaved-fields.js';
import { setUpUpload } from './upload.js';

/** @type {(selector: string, setUp: (found: any) => void) => void} */
const each = (selector, setUp) => document.querySelectorAll(selector).forEach((found) => setUp(found));

askBeforeSending();
each('[data-keeps-unsaved]', keepUnsavedFields);
each('[data-upload]', setUpUpload);
each('[data-settings]', setUpSettingsFrame);
each('[data-log]', followLog);
openAnswersForFrames();
each('[data-address-field]', setUpAddressField);
each('[data-search-preview]', setUpSearchPreview);
each('[data-sign-on-rules]', setUpSignOnRules);
each('[data-copies]', setUpCopyButton);
each('[data-members]', setUpMemberField);
each('[data-pick]', (input) =>
  attachPickerField(input, pickers, {
    source: input.dataset.pick,
    list: 'list' in input.dataset,
    external: 'external' in input.dataset,
    label: input.ariaLabel,
  }),
);

// Typing readers without choosing "only these" would otherwise leave the page open.
each('[data-checks]', (input) => {
  const [name, value] = input.dataset.checks.split('=');
  input.addEventListener('input', () => (input.form.elements[name].value = value));
});
