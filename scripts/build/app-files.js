// Makes an app's files in the same layout as the official build tool does, without its thousand dependencies.
import { existsSync } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { join, relative } from 'node:path';
import { build } from 'esbuild';

/** @typedef {Record<string, Uint8Array>} Files */

/**
 * @param {string} folder
 * @param {string} [prefix]
 * @returns {Promise<Files>}
 */
export async function filesIn(folder, prefix = '') {
  const entries = existsSync(folder) ? await readdir(folder, { recursive: true, withFileTypes: true }) : [];
  const paths = entries.filter((entry) => entry.isFile()).map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(
    await Promise.all(
      paths.map(async (path) => [prefix + relative(folder, path).replaceAll('\\', '/'), await readFile(path)]),
    ),
  );
}

/**
 * Leaves `@sitevision/api/server/cache` and its kin for the host to give, as `cache`.
 * @type {import('esbuild').Plugin}
 */
export const hostModules = {
  name: 'host-modules',
  setup: (plugin) =>
    plugin.onResolve({ filter: /^@sitevision\/api\// }, ({ path }) => ({ path: path.split('/')[3], external: true })),
};

/** @type {(app: string, entry: string) => Promise<Files>} */
export async function bundle(app, entry) {
  const inBrowser = entry === 'main.js';
  const { outputFiles } = await build({
    absWorkingDir: app,
    entryPoints: [`src/${entry}`],
    outdir: '.',
    write: false,
    bundle: true,
    format: 'cjs',
    target: 'es2020',
    // Identifiers are kept so that CSS class names come out the same for the server and the browser.
    minifyWhitespace: true,
    minifySyntax: true,
    loader: { '.js': 'jsx', '.css': 'local-css' },
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [hostModules],
    external: inBrowser ? ['react', 'react-dom'] : [],
    banner: { js: inBrowser ? 'define(function (require) { var module = {};' : '' },
    footer: { js: inBrowser ? 'return module.exports; });' : '' },
  });
  return Object.fromEntries(
    outputFiles.map((file) => [file.path.endsWith('.css') ? 'css/main.css' : entry, file.contents]),
  );
}
