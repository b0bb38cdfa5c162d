import globalAppData from '@sitevision/api/server/globalAppData';
import { word } from '../../../shared/block.js';
import { html } from '../../../shared/html.js';
import { input, select, settingsPage } from '../../../shared/settings.js';
import { entriesIn } from '../hosts.js';
import { SERVICES } from '../services.js';

function allowed() {
  const ticked = SERVICES.filter((service) => String(globalAppData.get(service.setting)) === 'true');
  const names = [...ticked.map((service) => service.name), ...entriesIn(globalAppData.get('hosts'))];
  return names.length > 0
    ? html`<p class="help-block">${word('allowed', names.join(', '))}</p>`
    : html`<p class="help-block alert alert-warning">${word('noneAllowed')}</p>`;
}

settingsPage(() => [
  input('url', html`inputmode="url" spellcheck="false"`),
  html`<div class="form-group">${allowed()}</div>`,
  input('title'),
  input('heading'),
  select('shape', ['wide', 'classic', 'square', 'tall']),
]);
