import { word } from '../../words.js';
import { hideBanner, showBanner } from '../banners.js';
import { AREAS, inserted, removed } from '../draft/blocks.js';
import { change, store } from '../draft/store.js';
import { on } from '../events.js';
import { areaName, titleOf } from '../names.js';
import { isLeftOut } from './arrange.js';
import { isShown } from './view.js';

/** @param {string} area */
const leftOutOf = (area) => (store.draft.areas[area] ?? []).filter(isLeftOut);

/** @param {string} area */
function moveToMain(area) {
  let { areas } = store.draft;
  for (const block of leftOutOf(area)) {
    areas = inserted(removed(areas, block.id), { list: 'main', index: Infinity }, block);
  }
  change({ areas: { ...areas, [area]: null } });
}

/** @param {string} area */
function tellOf(area) {
  const blocks = leftOutOf(area);
  if (blocks.length === 0) return hideBanner(area);

  const canMove = area !== 'main' && isShown('main');
  const actions = canMove ? [{ label: word('Editor.MoveToMain'), run: () => moveToMain(area) }] : [];
  showBanner(area, 'warn', word('Editor.LeftOut', areaName(area), blocks.map(titleOf).join(', ')), actions);
}

/** Says so when the page has blocks that its template does not show. */
export function tellOfLeftOutBlocks() {
  on(['canvas', 'draft'], () => AREAS.forEach(tellOf));
}
