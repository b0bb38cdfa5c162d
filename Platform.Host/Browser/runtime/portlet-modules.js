import { createEmitter } from './emitter.js';
import { page } from './page-data.js';
import { requester } from './requester.js';
import { createRouter } from './router.js';
import { security } from './security.js';
import { toasts } from './toasts.js';

const events = createEmitter();

/**
 * What one portlet can require. `router` and `app` are its own; `events` is shared by the whole page.
 * @param {import('./page-data.js').AppData} app
 * @param {string} portletId
 * @returns {Record<string, unknown>}
 */
export const createPortletModules = (app, portletId) => ({
  ...window.platformLibraries[`react-${app.react}`],
  ...window.platformLibraries.components,
  app: { ...createEmitter(), portletId, webAppId: app.id, webAppVersion: app.version, locale: page.locale, defaultLocale: 'en' },
  events,
  i18n: {
    /** @type {(key: string, ...values: unknown[]) => string} */
    get(key, ...values) {
      const given = values.flat();
      const text = Object.hasOwn(app.texts, key) ? app.texts[key] : String(key);
      return text.replace(/\{(\d+)\}/g, (placeholder, index) => (index < given.length ? String(given[Number(index)]) : placeholder));
    },
  },
  requester,
  router: createRouter(portletId),
  security,
  toasts,
});

/**
 * Stands in for a server module that shared code imports, so that the app loads and only a call fails.
 * @param {string} name
 */
export const unavailableModule = (name) =>
  new Proxy(
    {},
    {
      get: (_, member) =>
        typeof member === 'symbol' || member === '__esModule' || member === 'then'
          ? undefined
          : () => {
              throw new Error(`${name}.${member} is not available in the browser.`);
            },
    },
  );
