import app from '@sitevision/api/common/app';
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

/** The page's language. */
export const language = () => String(app.locale);

/** Tells this block from others on the page, in element ids and query parameters. */
export const blockKey = () => String(app.portletId).slice(-6);

/** @param {unknown} value */
export const textOf = (value) => String(value ?? '').trim();

/**
 * A setting as text, which is empty if it is not set.
 * @param {string} key
 */
export const setting = (key) => textOf(appData.get(key));

/** @param {string} key */
export const isOn = (key) => setting(key) === 'true';

/**
 * A setting that is one of some choices, and else the first of them.
 * @type {(key: string, choices: string[]) => string}
 */
export const choice = (key, choices) => choices.find((each) => each === setting(key)) ?? choices[0];

/**
 * A whole number from 1 to `most`.
 * @type {(value: unknown, otherwise: number, most: number) => number}
 */
export const within = (value, otherwise, most) => Math.max(1, Math.min(most, Math.trunc(Number(value)) || otherwise));

/**
 * A setting that is a list of objects.
 * @param {string} key
 * @returns {Record<string, unknown>[]}
 */
export const rows = (key) => [/** @type {any} */ (appData.get(key))].flat().filter((row) => row instanceof Object);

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

/**
 * The heading of one of the block's items: a level below the block's own, if it has one.
 * @param {unknown} content
 */
export function itemHeading(content) {
  const level = setting('heading') ? 3 : 2;
  return html`<h${level} class="pf-title">${content}</h${level}>`;
}
