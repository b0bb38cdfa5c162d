import { checkbox, input, picker, repeated, settingsPage, textArea } from '../../../shared/settings.js';

settingsPage(() => [
  input('heading'),
  repeated(input('title'), textArea('text', 4), picker('link', 'link-selector')),
  checkbox('firstOpen'),
  checkbox('oneAtATime'),
]);
