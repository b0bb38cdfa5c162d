import { element } from '../../../Platform.Pages/Browser/dom.js';
import { dateOf } from '../times.js';
import { word } from '../words.js';
import { icon } from './icons.js';

/** @import { Item } from './server.js' */

/** @type {Record<string, string>} */
const TYPES = {
  'sv:sitePage': 'Picker.StartPage',
  'sv:page': 'Picker.Page',
  'sv:article': 'Picker.Article',
  'sv:archive': 'Picker.Archive',
  'sv:folder': 'Picker.Folder',
  'sv:link': 'Picker.Link',
  'sv:file': 'Picker.File',
  'sv:image': 'Picker.Image',
  'sv:portlet': 'Picker.App',
  'sv:tag': 'Picker.Tag',
  'sv:simpleUser': 'Picker.User',
  'sv:virtualGroup': 'Picker.Group',
};

/** @type {Record<string, string>} */
const STATES = {
  section: 'Picker.NamesEditors',
  draft: 'Picker.Draft',
  changed: 'Picker.Changed',
  review: 'Picker.InReview',
  returned: 'Picker.SentBack',
  scheduled: 'Picker.Scheduled',
  waiting: 'Picker.Waiting',
  outdated: 'Picker.OriginalChanged',
};

/** @param {string} type */
export const typeName = (type) => word(TYPES[type] ?? 'Picker.Address');

/** @param {number} count */
export const number = (count) => count.toLocaleString(document.documentElement.lang);

/** @param {Item} item */
function restrictionBadge(item) {
  const text = word('Picker.Restricted');
  if (item.restrictedBy === item.id) return element('span', { className: 'badge restricted' }, icon('lock'), text);
  return element(
    'span',
    { className: 'tree-lock', title: word('Picker.RestrictedAbove'), ariaHidden: 'true' },
    icon('lock'),
  );
}

/**
 * What a row shows after the name, with spaces between for a screen reader.
 * @param {Item} item
 */
export function facts(item) {
  const shown = item.states.map((state) => element('span', { className: `badge ${state}` }, word(STATES[state])));
  if (item.restrictedBy) shown.push(restrictionBadge(item));
  if (item.date) shown.unshift(element('span', { className: 'tree-fact' }, dateOf(item.date)));
  if (item.children > 0) shown.unshift(element('span', { className: 'tree-fact' }, `(${number(item.children)})`));
  return shown.flatMap((fact) => [' ', fact]);
}

/**
 * What a row shows only as icons, for a screen reader.
 * @param {Item} item
 */
export function description(item) {
  const inheritsReaders = item.restrictedBy && item.restrictedBy !== item.id;
  return [typeName(item.type), ...(inheritsReaders ? [word('Picker.RestrictedAbove')] : [])].join(', ');
}
