import { input, picker, repeated, select, settingsPage, textArea } from '../../../shared/settings.js';

settingsPage(() => [
  picker('image', 'image-selector'),
  input('heading'),
  textArea('text'),
  select('panel', ['light', 'accent']),
  repeated(picker('link', 'link-selector'), input('title')),
]);
