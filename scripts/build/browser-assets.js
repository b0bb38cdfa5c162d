import { build } from 'esbuild';

const source = 'Platform.Host/Browser';
const admin = 'Platform.Admin/Browser';

/** @type {Record<string, Record<string, string>>} */
const reactAliases = {
  17: { react: 'react17', 'react-dom': 'react-dom17', 'react-dom/client': 'react-dom17' },
  18: {},
  19: { react: 'react19', 'react-dom': 'react-dom19' },
};

/** @param {string} outdir */
export async function buildBrowserAssets(outdir) {
  /** @type {import('esbuild').BuildOptions} */
  const common = {
    outdir,
    bundle: true,
    minify: true,
    target: 'es2022',
    logLevel: 'warning',
    define: { 'process.env.NODE_ENV': '"production"' },
  };
  await Promise.all([
    build({
      ...common,
      // Of Bootstrap's icon font, only the format that today's browsers pick is kept.
      loader: { '.woff2': 'dataurl' },
      external: ['*.eot', '*.eot?#iefix', '*.woff', '*.ttf', '*.svg#glyphicons_halflingsregular'],
      entryPoints: [
        { out: 'runtime', in: `${source}/runtime/index.js` },
        { out: 'components', in: `${source}/components/index.js` },
        { out: 'jquery', in: `${source}/libraries/jquery.js` },
        { out: 'underscore', in: `${source}/libraries/underscore.js` },
        { out: 'site', in: `${source}/site/site.css` },
        { out: 'dev', in: `${source}/dev/dev.js` },
        { out: 'admin', in: `${admin}/admin.js` },
        { out: 'admin', in: `${admin}/admin.css` },
        { out: 'passkeys', in: `${admin}/sign-in/passkeys.js` },
        { out: 'tree', in: `${admin}/tree/index.js` },
        { out: 'editor', in: `${admin}/editor/index.js` },
        { out: 'editor', in: `${admin}/editor/styles/editor.css` },
        { out: 'canvas', in: `${admin}/editor/styles/canvas.css` },
        { out: 'library', in: `${admin}/library/index.js` },
        { out: 'file', in: `${admin}/library/file.js` },
        { out: 'node-form', in: `${admin}/editor/node-form.js` },
        { out: 'settings', in: `${source}/settings/index.js` },
        { out: 'settings', in: `${source}/settings/settings.css` },
      ],
    }),
    // By itself, since this loader would also take the icons that scripts import as text.
    build({ ...common, loader: { '.svg': 'copy' }, entryPoints: { icon: `${admin}/icon.svg` } }),
    ...Object.entries(reactAliases).map(([major, alias]) =>
      build({ ...common, alias, entryPoints: { [`react-${major}`]: `${source}/libraries/react.js` } }),
    ),
  ]);
}
