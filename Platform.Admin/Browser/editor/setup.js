import { find } from '../../../Platform.Pages/Browser/dom.js';

/**
 * @typedef {object} App
 * @property {string} addon
 * @property {string} name
 * @property {string} description
 * @property {string | null} icon
 * @property {boolean} isBuiltIn
 * @property {boolean} hasSettings
 */

/**
 * @typedef {object} Setup
 * @property {string} id
 * @property {string} url The editor's own.
 * @property {string} user
 * @property {string | null} startPageUrl Null on the start page itself, and if it is not theirs to edit.
 * @property {boolean} mayPublish False for an author, who asks for a review.
 * @property {boolean} usesProvider Whether the user signs in by single sign-on.
 * @property {boolean} canRunScripts
 * @property {App[]} apps
 * @property {import('./saving/server.js').State} state
 */

/** @type {Setup} */
export const setup = JSON.parse(find(document, '#editor-setup', HTMLScriptElement).text);
