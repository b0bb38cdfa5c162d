import { checkbox, group, input, number, picker, select, settingsPage } from '../../../shared/settings.js';
import { KINDS, LAYOUTS, MAX_COUNT, ORDERS } from '../choices.js';

settingsPage(() => [
  input('heading'),
  picker('source', 'page-selector', 'sv:page sv:archive sv:folder'),
  select('kind', KINDS),
  select('order', ORDERS),
  number('count', MAX_COUNT),
  group('look', select('layout', LAYOUTS), checkbox('showImage'), checkbox('showDate'), checkbox('showSummary')),
  group(
    'more',
    checkbox('paging'),
    checkbox('tagFilter'),
    picker('link', 'page-selector', 'sv:page sv:archive'),
    input('linkText'),
  ),
]);
