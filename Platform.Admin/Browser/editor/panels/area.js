import { element } from '../../../../Platform.Pages/Browser/dom.js';
import { word } from '../../words.js';
import { announce } from '../banners.js';
import { button } from '../../controls.js';
import { copyOf } from '../draft/blocks.js';
import { change, store } from '../draft/store.js';
import { server } from '../saving/server.js';
import { setup } from '../setup.js';

/** @typedef {import('../draft/blocks.js').Block} Block */

/** @type {(text: string, className?: string) => HTMLElement} */
const paragraph = (text, className = '') => element('p', { className }, text);

/** @type {(text: string, href: string, className?: string) => HTMLElement} */
const link = (text, href, className = '') => element('a', { className: `button ${className}`, href }, text);

/** An app whose addon is gone cannot be placed anew. @type {(blocks: Block[]) => Block[]} */
const placeable = (blocks) =>
  blocks
    .filter((block) => block.type !== 'app' || block.addon)
    .map((block) => (block.columns ? { ...block, columns: block.columns.map(placeable) } : block));

/** @type {(area: string) => import('./panel.js').Content} */
export function areaPanel(area) {
  const body = element('div', { className: 'panel-body stack area-panel' });
  let shown = '';

  /** @type {(label: string, blocks: () => Block[] | null) => HTMLElement} */
  const setter = (label, blocks) =>
    button(label, () => {
      change({ areas: { ...store.draft.areas, [area]: blocks() } });
      body.querySelector('button')?.focus();
      announce(body.querySelector('p')?.textContent ?? '');
    });

  /** @param {import('../saving/server.js').Inherited} source */
  const inherited = (source) => [
    paragraph(word('Editor.ComesFrom', source.name)),
    ...(source.isPublished ? [] : [paragraph(word('Editor.SourceUnpublished', source.name), 'message warn')]),
    source.url
      ? link(word('Editor.EditOn', source.name), source.url, 'primary')
      : paragraph(word('Editor.AreaIsNotYours')),
    element('h3', {}, word('Editor.GiveOwn')),
    paragraph(word('Editor.GiveOwnHint'), 'quiet'),
    setter(word('Editor.StartFromCopy'), () => placeable(server.state.above[area]?.blocks ?? []).map(copyOf)),
    setter(word('Editor.StartEmpty'), () => []),
  ];

  /** @param {import('../saving/server.js').Inherited | undefined} source */
  const own = (source) => [
    paragraph(word('Editor.SetHere')),
    ...(source ? [paragraph(word('Editor.InheritHint', source.name), 'quiet')] : []),
    setter(word(source ? 'Editor.InheritAgain' : 'Editor.ClearArea'), () => null),
  ];

  const unset = () => [
    paragraph(word('Editor.NotSet')),
    ...(setup.startPageUrl ? [link(word('Editor.SetOnStartPage'), setup.startPageUrl)] : []),
  ];

  function parts() {
    const source = server.state.above[area];
    if (store.draft.areas[area]) return own(source);
    return source ? inherited(source) : unset();
  }

  function update() {
    const wanted = parts();
    const text = wanted.map((part) => part.textContent).join();
    if (text !== shown) body.replaceChildren(...wanted);
    shown = text;
  }

  update();
  return { element: body, update };
}
