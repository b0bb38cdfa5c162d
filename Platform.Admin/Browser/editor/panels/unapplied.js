import { word } from '../../words.js';
import { hideBanner, showBanner } from '../banners.js';
import { openBlock } from '../commands.js';
import { blocksWithTyped, setTyped } from '../draft/store.js';
import { on } from '../events.js';
import { titleOf } from '../names.js';
import { panelSubject } from './panel.js';

function remind() {
  const block = blocksWithTyped().find(({ id }) => id !== panelSubject());
  if (!block) return hideBanner('unapplied');

  // Two apps of one kind give the same text, and an unchanged banner keeps its buttons.
  const current = () => blocksWithTyped().find(({ id }) => id !== panelSubject())?.id ?? block.id;
  showBanner('unapplied', 'warn', word('Editor.Unapplied', titleOf(block)), [
    { label: word('Editor.OpenSettings'), run: () => openBlock(current()) },
    { label: word('Editor.Discard'), run: () => setTyped(current(), undefined) },
  ]);
}

/** Reminds of values that were left in an app's settings, and that the app did not accept. */
export function remindOfUnapplied() {
  on(['typed', 'panel', 'draft'], remind);
}
