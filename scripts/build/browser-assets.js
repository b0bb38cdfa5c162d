import { build } from 'esbuild';

const source = 'Platform.Host/Browser';

/** @type {Record<string, Record<string, string>>} */
const reactAliases = {
  17: { react: 'react17', 'react-dom': 'react-dom17', 'react-dom/client': 'react-dom17' },
  18: {},
  19: { react: 'react19', 'react-dom': 'react-dom19' },
};

/** @param {string} outdir */
export async function buildBrowserAssets(outdir) {
  /** @type {import('esbuild').BuildOptions} */
  const common = { outdir, bundle: true, minify: true, target: 'es2022', logLevel: 'warning', define: { 'process.env.NODE_ENV': '"production"' } };
  await Promise.all([
    build({
      ...common,
      loader: { '.svg': 'copy' },
      entryPoints: [
        { out: 'runtime', in: `${source}/runtime/index.js` },
        { out: 'dev', in: `${source}/dev/dev.js` },
        { out: 'site', in: `${source}/site/site.css` },
        { out: 'admin', in: `${source}/admin/admin.js` },
        { out: 'admin', in: `${source}/admin/admin.css` },
        { out: 'icon', in: `${source}/admin/icon.svg` },
      ],
    }),
    ...Object.entries(reactAliases).map(([major, alias]) => build({ ...common, alias, entryPoints: { [`react-${major}`]: `${source}/libraries/react.js` } })),
  ]);
}
