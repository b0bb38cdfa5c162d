// Packs the example apps in apps/.
import { existsSync } from 'node:fs';
import { readdir, readFile, writeFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { zipSync } from 'fflate';
import { bundle, filesIn } from './app-files.js';

/** @typedef {import('./app-files.js').Files} Files */

/** @type {(app: string) => Promise<Files>} */
async function pack(app) {
  // An unbundled app has its manifest in static/.
  if (!existsSync(`${app}/manifest.json`))
    return { ...(await filesIn(`${app}/static`)), ...(await filesIn(`${app}/src`)) };

  const entries = ['index.js', 'hooks.js', 'main.js'].filter((entry) => existsSync(`${app}/src/${entry}`));
  const rootFiles = ['manifest.json', 'appDataDefaults.json'].filter((name) => existsSync(`${app}/${name}`));
  const parts = await Promise.all([
    ...rootFiles.map(async (name) => ({ [name]: await readFile(`${app}/${name}`) })),
    ...entries.map((entry) => bundle(app, entry)),
    filesIn(`${app}/i18n`, 'i18n/'),
    filesIn(`${app}/resource`, 'resource/'),
    filesIn(`${app}/src/config`, 'config/'),
  ]);
  return Object.assign({}, ...parts);
}

/** @param {string} output */
export async function buildExampleApps(output) {
  const apps = (await readdir('apps', { withFileTypes: true })).filter(
    (entry) => entry.isDirectory() && entry.name !== 'built-in',
  );
  await Promise.all(
    apps.map(async ({ name }) => writeFile(`${output}/${name}.zip`, zipSync(await pack(resolve('apps', name))))),
  );
}
