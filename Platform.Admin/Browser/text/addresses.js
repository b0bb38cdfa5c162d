const EMAIL = /^[^\s@/:]+@[^\s@/:]+\.[^\s@/:]+$/;
const PHONE = /^\+?[\d\s()\-‐‑–]+$/;
const HOST = /^([\p{L}\d-]+\.)+(?<ending>\p{L}[\p{L}\d-]+)(:\d+)?([/?#].*)?$/u;
const FILE_ENDING = /^(pdf|docx?|xlsx?|pptx?|html?|php|aspx?|png|jpe?g|gif|txt|csv)$/i;

/**
 * Whether the sanitiser keeps a link to it.
 * @param {string} href
 */
export function isAllowedAddress(href) {
  const base = 'https://site.invalid/';
  return URL.canParse(href, base) && /^(https?|mailto|tel):$/.test(new URL(href, base).protocol);
}

/** @param {string} number */
function phoneAddress(number) {
  if (!PHONE.test(number)) return null;

  // In +46 (0)8, the zero is dialled only within the country.
  const dialled = number.startsWith('+') ? number.replace('(0)', '') : number;
  const digits = dialled.replace(/[^+\d]/g, '');
  return /\d{3}/.test(digits) ? `tel:${digits}` : null;
}

/**
 * Makes a link's address of what people type. Null if it is none.
 * @param {string} typed
 */
export function addressOf(typed) {
  const text = typed.trim();
  if (/^tel:/i.test(text)) return phoneAddress(text.slice('tel:'.length).trim());
  if (/^mailto:\s*\S+@\S/i.test(text)) return text.replace(/^mailto:\s*/i, 'mailto:').replaceAll(' ', '%20');
  if (EMAIL.test(text)) return `mailto:${text}`;
  if (PHONE.test(text)) return phoneAddress(text);

  const address = text.replaceAll(' ', '%20');
  if (/^https?:\/\/[^\s/]+(\/|$)/i.test(text)) return URL.canParse(address) ? address : null;
  if (/^(\/|[#?].|\.\.?\/)/.test(text)) return address;

  const ending = HOST.exec(text)?.groups?.ending;
  return ending && !FILE_ENDING.test(ending) ? `https://${address}` : null;
}
