import { group, input, number, picker, settingsPage } from '../../../shared/settings.js';

settingsPage(() => [
  picker('resultsPage', 'page-selector', 'sv:page'),
  input('heading'),
  input('prompt'),
  group('resultsHere', picker('source', 'page-selector', 'sv:page sv:archive sv:folder'), number('count', 50)),
]);
