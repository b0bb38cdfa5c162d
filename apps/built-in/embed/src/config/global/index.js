import { word } from '../../../../shared/block.js';
import { html } from '../../../../shared/html.js';
import { checkbox, group, settingsPage, textArea } from '../../../../shared/settings.js';
import { SERVICES } from '../../services.js';

settingsPage(() => [
  group('services', ...SERVICES.map((service) => checkbox(service.setting))),
  html`<div data-not-a-host="${word('notAHost')}">${textArea('hosts', 4)}</div>`,
]);
