import { timeOf } from '../../times.js';
import { word } from '../../words.js';
import { hideBanner, showBanner } from '../banners.js';
import { newId } from '../draft/blocks.js';
import { setup } from '../setup.js';

// What is not yet saved is also kept in the browser, which outlasts the tab.

const PREFIX = `unsaved-edit:${setup.id}:${setup.user}:`;

// Two tabs with the same page must not write over each other's.
const KEY = PREFIX + newId();

/**
 * @param {object[]} versions The first that there is room for is kept.
 * @returns {boolean} Whether any was.
 */
export function keepCopy(...versions) {
  return versions.some((content) => {
    try {
      localStorage.setItem(KEY, JSON.stringify({ time: Date.now(), content }));
      return true;
    } catch {
      return false;
    }
  });
}

export function dropCopy(key = KEY) {
  try {
    localStorage.removeItem(key);
  } catch {
    // A browser that refuses storage holds no copy either.
  }
}

/** @returns {{ key: string, time: number, content: any }[]} Oldest first. */
function copiesOfOtherTabs() {
  try {
    return Object.keys(localStorage)
      .filter((key) => key.startsWith(PREFIX) && key !== KEY)
      .map((key) => ({ key, ...JSON.parse(localStorage.getItem(key) ?? '') }))
      .sort((first, second) => first.time - second.time);
  } catch {
    return [];
  }
}

/**
 * Offers what earlier visits left unsaved, one visit at a time.
 * @param {(content: any) => boolean} isNeeded False for a copy whose save got through after all.
 * @param {(content: any) => void} restore
 */
export function offerRecovery(isNeeded, restore) {
  hideBanner('recovery');
  for (const { key, time, content } of copiesOfOtherTabs()) {
    if (!isNeeded(content)) {
      dropCopy(key);
      continue;
    }

    const next = () => {
      dropCopy(key);
      offerRecovery(isNeeded, restore);
    };
    const accept = () => {
      restore(content);
      next();
    };
    showBanner('recovery', 'warn', word('Editor.Recovery', timeOf(time)), [
      { label: word('Editor.Recover'), run: accept },
      { label: word('Editor.Discard'), run: next },
    ]);
    return;
  }
}
