/** @param {string} name */
function keyOf(name) {
  if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name)) throw new TypeError(`'${name}' is not a header name.`);
  return `${name}`.toLowerCase();
}

module.exports = class Headers {
  /** @type {Map<string, string[]>} */
  #values = new Map();

  /** @param {any} [init] An object, or an iterable of pairs. */
  constructor(init) {
    for (const [name, value] of init?.[Symbol.iterator] ? init : Object.entries(init ?? {})) this.append(name, value);
  }

  /** @type {(name: string, value: unknown) => void} */
  append(name, value) {
    this.#values.set(keyOf(name), [...(this.#values.get(keyOf(name)) ?? []), `${value}`.trim()]);
  }

  /** @type {(name: string, value: unknown) => void} */
  set(name, value) {
    this.delete(name);
    this.append(name, value);
  }

  /** @param {string} name */
  get(name) {
    return this.#values.get(keyOf(name))?.join(', ') ?? null;
  }

  getSetCookie() {
    return [...(this.#values.get('set-cookie') ?? [])];
  }

  /** @param {string} name */
  has(name) {
    return this.#values.has(keyOf(name));
  }

  /** @param {string} name */
  delete(name) {
    this.#values.delete(keyOf(name));
  }

  /** @param {(value: string, name: string, headers: Headers) => void} callback */
  forEach(callback) {
    for (const [name, value] of this) callback(value, name, this);
  }

  /** @returns {IterableIterator<[string, string]>} */
  *entries() {
    for (const name of [...this.#values.keys()].sort()) {
      // Cookies hold commas, so they cannot be joined.
      for (const value of name === 'set-cookie' ? this.getSetCookie() : [`${this.get(name)}`]) yield [name, value];
    }
  }

  keys() {
    return [...this].map(([name]) => name).values();
  }

  values() {
    return [...this].map(([, value]) => value).values();
  }

  [Symbol.iterator]() {
    return this.entries();
  }
};
