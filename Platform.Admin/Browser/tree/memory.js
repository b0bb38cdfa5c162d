/**
 * A list of ids that the browser keeps. Where storage is full or forbidden, it is just forgotten.
 * @param {'localStorage' | 'sessionStorage'} storage
 * @param {string} name
 */
export function rememberedIds(storage, name) {
  const key = `platform.${name}`;
  return {
    /** @returns {string[]} */
    read() {
      try {
        return window[storage].getItem(key)?.split(' ').filter(Boolean) ?? [];
      } catch {
        return [];
      }
    },

    /** @param {string[]} ids */
    write(ids) {
      try {
        window[storage].setItem(key, ids.join(' '));
      } catch {
        // The tree works without it.
      }
    },
  };
}
