/** Text that is already HTML. */
export class Markup {
  /** @param {string} text */
  constructor(text) {
    this.text = text;
  }
}

/** @type {Record<string, string>} */
const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

/** @type {(value: unknown) => string} */
function write(value) {
  if (value instanceof Markup) return value.text;
  if (Array.isArray(value)) return value.map(write).join('');
  if (value === null || value === undefined || value === false) return '';
  return String(value).replace(/[&<>"']/g, (mark) => ENTITIES[mark]);
}

/**
 * A template tag that escapes every value but markup. It joins arrays, and skips null, undefined and false.
 * @type {(parts: TemplateStringsArray, ...values: unknown[]) => Markup}
 */
export function html(parts, ...values) {
  let text = parts[0];
  for (let index = 0; index < values.length; index++) text += write(values[index]) + parts[index + 1];
  return new Markup(text);
}
