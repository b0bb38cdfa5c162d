/** @type {Record<string, string>} */
const words = {};

function readWords() {
  for (const script of document.querySelectorAll('script[data-words]')) {
    Object.assign(words, JSON.parse(script.textContent ?? '{}'));
  }
}

/**
 * One of the admin UI's words, from a resource file that the page names in a _Words partial.
 * @param {string} key
 * @param {(string | number)[]} values For {0}, {1} and so on.
 */
export function word(key, ...values) {
  if (!(key in words)) readWords();
  if (!(key in words)) throw new Error(`The page lacks the words for ${key}.`);
  return words[key].replace(/\{(\d+)\}/g, (_, index) => String(values[Number(index)]));
}
