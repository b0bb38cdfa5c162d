import { mkdir, readFile, writeFile } from 'node:fs/promises';

/** Envision's names for icons that Feather calls something else. */
const FEATHER_NAMES = {
  'angle-down': 'chevron-down',
  'angle-left': 'chevron-left',
  'angle-right': 'chevron-right',
  'angle-up': 'chevron-up',
  attachment: 'paperclip',
  chat: 'message-circle',
  close: 'x',
  delete: 'x',
  done: 'check',
  email: 'mail',
  error: 'alert-circle',
  location: 'map-pin',
  'menu-line': 'menu',
  pen: 'edit-2',
  question: 'help-circle',
  warning: 'alert-triangle',
};

/**
 * Apps refer to Envision's sprite by a fixed address. This one draws Feather's icons.
 * @param {string} outdir
 */
export async function buildIconSprite(outdir) {
  /** @type {Record<string, string>} */
  const icons = JSON.parse(await readFile('node_modules/feather-icons/dist/icons.json', 'utf8'));
  const symbols = Object.entries({ ...icons, ...Object.fromEntries(Object.entries(FEATHER_NAMES).map(([name, own]) => [name, icons[own]])) }).map(
    ([name, shapes]) => `<symbol id="icon-${name}" viewBox="0 0 24 24" fill="none" stroke="currentColor" stroke-width="2" stroke-linecap="round" stroke-linejoin="round">${shapes}</symbol>`,
  );
  await mkdir(outdir, { recursive: true });
  await writeFile(`${outdir}/envision-icons.svg`, `<svg xmlns="http://www.w3.org/2000/svg">${symbols.join('')}</svg>`);
}
