// Packs each folder of apps/built-in that has a manifest. docs/built-in-addons.md describes the folders.
import { existsSync } from 'node:fs';
import { copyFile, mkdir, readdir, readFile, writeFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { build } from 'esbuild';
import { zipSync } from 'fflate';
import { bundle, filesIn, hostModules } from './app-files.js';

/** @typedef {import('./app-files.js').Files} Files */

const ROOT = 'apps/built-in';
const LANGUAGES = ['en', 'sv'];
const COPIED = ['manifest.json', 'appDataDefaults.json', 'icon.svg'];
const SETTINGS_FOLDERS = ['config', 'config/global'];
const COMPILED = [
  'index.js',
  'hooks.js',
  'headless.js',
  'css/main.css',
  ...SETTINGS_FOLDERS.flatMap((folder) => ['index.js', 'config.js', 'config.css'].map((file) => `${folder}/${file}`)),
];

/** @param {string} file */
const readJson = async (file) => JSON.parse(await readFile(file, 'utf8'));

/** @type {(app: string, path: string) => Promise<Files>} */
async function compile(app, path) {
  const inBrowser = /(config\.js|\.css)$/.test(path);
  const { outputFiles } = await build({
    absWorkingDir: app,
    entryPoints: [`src/${path}`],
    write: false,
    bundle: true,
    format: inBrowser ? 'iife' : 'cjs',
    target: 'es2022',
    charset: 'utf8',
    // Scripts keep their lines and names, for the traces in the addon's log.
    minify: path.endsWith('.css'),
    // On the server, a bare name is one of the host's modules.
    packages: inBrowser ? 'bundle' : 'external',
    plugins: [hostModules],
  });
  return { [path]: outputFiles[0].contents };
}

/** @type {(app: string, language: string) => Promise<Files>} */
async function texts(app, language) {
  const path = `i18n/${language}.json`;
  const merged = { ...(await readJson(`${ROOT}/shared/${path}`)), ...(await readJson(`${app}/${path}`)) };
  return { [path]: Buffer.from(JSON.stringify(merged)) };
}

/** @type {(app: string) => Promise<Uint8Array>} */
export async function packBuiltIn(app) {
  const inSource = (/** @type {string} */ path) => existsSync(`${app}/src/${path}`);
  const pages = SETTINGS_FOLDERS.map((folder) => `${folder}/index.html`).filter(inSource);
  const copied = COPIED.filter((name) => existsSync(`${app}/${name}`));
  const parts = await Promise.all([
    ...copied.map(async (name) => ({ [name]: await readFile(`${app}/${name}`) })),
    ...pages.map(async (path) => ({ [path]: await readFile(`${app}/src/${path}`) })),
    ...COMPILED.filter(inSource).map((path) => compile(app, path)),
    ...LANGUAGES.map((language) => texts(app, language)),
    inSource('main.js') ? bundle(app, 'main.js') : {},
    filesIn(`${app}/resource`, 'resource/'),
  ]);
  return zipSync(Object.assign({}, ...parts));
}

/** @param {string} output */
export async function buildBuiltInAddons(output) {
  const names = (await readdir(ROOT)).filter((name) => existsSync(`${ROOT}/${name}/manifest.json`));
  await mkdir(`${output}/manifests`, { recursive: true });
  await Promise.all(
    names.map(async (name) => {
      await copyFile(`${ROOT}/${name}/manifest.json`, `${output}/manifests/${name}.json`);
      await writeFile(`${output}/${name}.zip`, await packBuiltIn(resolve(ROOT, name)));
    }),
  );
}
