import { html } from './html.js';

// A full stop or a bracket after an address belongs to the sentence.
const ADDRESS = /(https?:\/\/[^\s<>]*[^\s<>.,;:!?)"']|(?<![\w.+-])[\w.+-]{1,64}@[\w-]+(?:\.[\w-]+)+)/;
const BULLET = /^[-*•] +/;

/** @param {string} address */
const link = (address) => html`<a href="${address.includes('://') ? '' : 'mailto:'}${address}">${address}</a>`;

/** @param {string} line */
const withLinks = (line) => line.split(ADDRESS).map((part, index) => (index % 2 === 0 ? part : link(part)));

/**
 * Splits at empty lines, and where a list begins or ends.
 * @param {string} text
 */
function groupLines(text) {
  /** @type {string[][]} */
  const groups = [];
  let previous = '';
  for (const line of text.split('\n').map((each) => each.trim())) {
    if (line && (!previous || BULLET.test(line) !== BULLET.test(previous))) groups.push([]);
    if (line) groups[groups.length - 1].push(line);
    previous = line;
  }
  return groups;
}

/** @param {string[]} lines */
function paragraphOrList(lines) {
  if (BULLET.test(lines[0])) {
    return html`<ul>${lines.map((line) => html`<li>${withLinks(line.replace(BULLET, ''))}</li>`)}</ul>`;
  }

  return html`<p>${lines.map((line, index) => [index > 0 && html`<br>`, withLinks(line)])}</p>`;
}

/**
 * Plain text as paragraphs and bullet lists, in which web and mail addresses are links.
 * @param {string} text
 */
export const paragraphs = (text) => groupLines(text).map(paragraphOrList);
