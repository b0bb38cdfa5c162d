import { input, picker, settingsPage } from '../../../shared/settings.js';

settingsPage(() => [
  input('heading'),
  picker('files', 'file-list'),
  picker('source', 'page-selector', 'sv:page sv:article sv:folder'),
]);
