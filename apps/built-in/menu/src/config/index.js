import { input, picker, repeated, select, settingsPage } from '../../../shared/settings.js';

settingsPage(() => [
  input('heading'),
  select('layout', ['vertical', 'horizontal']),
  picker('source', 'page-selector', 'sv:page sv:folder'),
  select('levels', ['1', '2', '3']),
  repeated(picker('link', 'link-selector'), input('title')),
]);
