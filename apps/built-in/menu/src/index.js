import * as site from 'platform/site';
import { block, choice, heading, hint, rows, setting, textOf, within, word } from '../../shared/block.js';
import { linkText } from '../../shared/format.js';
import { html } from '../../shared/html.js';

/** @typedef {import('../../shared/html.js').Markup} Markup */

const MAX_PER_LEVEL = 100;
const MAX_LINKS = 300;
const MAX_LEVELS = 3;

/** Writes one menu, and stops opening levels when it has grown too long. */
class Menu {
  trail = site.trail();
  linksLeft = MAX_LINKS;

  // A header or a footer is the same on every page.
  opensBranch = setting('layout') !== 'horizontal' && ['main', 'aside'].includes(site.area());

  /** The page directly below the start page that the visitor is in, or the start page itself. */
  section() {
    return this.trail.slice(1).find((step) => step.type !== 'folder') ?? this.trail[0];
  }

  /** @type {(target: site.Item, text: string) => Markup} */
  link(target, text) {
    const isCurrent = target.id === this.trail.at(-1)?.id;
    return html`<a href="${target.url}"${isCurrent && html` aria-current="page"`}>${text}</a>`;
  }

  /** @type {(parent: site.Item, levels: number) => Markup[]} */
  itemsBelow(parent, levels) {
    const count = Math.min(MAX_PER_LEVEL, this.linksLeft);
    const { items } = site.list({ source: parent.id, kind: 'menu', order: 'tree', count });
    this.linksLeft -= items.length;
    return items.map((item) => html`<li>${this.link(item, item.name)}${this.branch(item, levels - 1)}</li>`);
  }

  /**
   * The visitor's own branch is open all the way down, whatever the number of levels.
   * @type {(item: site.Item, levels: number) => Markup | null}
   */
  branch(item, levels) {
    const followsVisitor = this.opensBranch && this.trail.some((step) => step.id === item.id);
    const items = item.type === 'page' && (levels > 0 || followsVisitor) ? this.itemsBelow(item, levels) : [];
    return items.length > 0 ? html`<ul>${items}</ul>` : null;
  }

  /** @param {Record<string, unknown>} row */
  chosenItem(row) {
    const target = site.find(row.link);
    return target && html`<li>${this.link(target, textOf(row.title) || linkText(target))}</li>`;
  }
}

/** @type {(menu: Menu, hasLinks: boolean) => site.Item | null} */
function sourceOf(menu, hasLinks) {
  if (setting('source')) return site.find(setting('source'));
  return hasLinks ? null : menu.section();
}

block(() => {
  if (site.isIndexing()) return null;

  const menu = new Menu();
  const chosen = rows('items').map((row) => menu.chosenItem(row));
  const source = sourceOf(menu, chosen.length > 0);
  const pages = source?.id ? menu.itemsBelow(source, within(setting('levels'), 1, MAX_LEVELS)) : [];
  const items = [...pages, ...chosen.filter(Boolean)];
  if (items.length === 0) return hint(word('empty'));

  const label = setting('heading') || source?.name || word('links');
  const layout = choice('layout', ['vertical', 'horizontal']);
  const missing = chosen.includes(null) && hint(word('targetGone'));
  return html`<nav class="pf pf-menu" data-layout="${layout}" aria-label="${label}">${heading()}<ul>${items}</ul>${missing}</nav>`;
});
