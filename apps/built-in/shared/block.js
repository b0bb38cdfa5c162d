import i18n from '@sitevision/api/common/i18n';
import router from '@sitevision/api/common/router';
import appData from '@sitevision/api/server/appData';
import versionUtil from '@sitevision/api/server/VersionUtil';
import { html } from './html.js';

/** @typedef {import('./html.js').Markup} Markup */

/**
 * Answers the addon's root route with what `render` gives. Null shows nothing.
 * @param {(req: any) => Markup | null} render
 */
export function block(render) {
  router.get('/', (req, res) => res.send(render(req)?.text ?? ''));
}

/** @type {(key: string, ...values: unknown[]) => string} */
export const word = (key, ...values) => i18n.get(key, ...values.map(String));

/**
 * A setting as text, which is empty if it is not set.
 * @param {string} key
 */
export const setting = (key) => String(appData.get(key) ?? '').trim();

/**
 * A message that only the editor sees, in previews.
 * @param {string} text
 */
export function hint(text) {
  const isPreview = versionUtil.getCurrentVersion() === versionUtil.OFFLINE_VERSION;
  return isPreview ? html`<p class="pf-hint">${text}</p>` : null;
}

/** The block's own heading, if it has one. */
export function heading() {
  const text = setting('heading');
  return text ? html`<h2 class="pf-heading">${text}</h2>` : null;
}
