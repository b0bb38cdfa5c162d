import { checkbox, group, input, picker, repeated, select, settingsPage, textArea } from '../../../shared/settings.js';

settingsPage(() => [
  input('heading'),
  repeated(picker('link', 'link-selector'), input('title'), textArea('text', 2), picker('image', 'image-selector')),
  group('look', select('layout', ['cards', 'rows']), checkbox('showImage')),
]);
