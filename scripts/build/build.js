// Makes everything that Platform.Host embeds. The .NET build runs it: node scripts/build/build.js OUTPUT_FOLDER
import { cp, rm } from 'node:fs/promises';
import { resolve } from 'node:path';
import { buildBrowserAssets } from './browser-assets.js';
import { buildBuiltInAddons } from './built-in-addons.js';
import { writeCommonPasswords } from './common-passwords.js';
import { buildEnvision } from './envision/build.js';
import { buildExampleApps } from './example-apps.js';
import { writeLicences } from './licences.js';

if (process.argv.length !== 3) throw new Error('Give the output folder, which is emptied first.');
const output = resolve(process.argv[2]);

await rm(output, { recursive: true, force: true });
await cp('Platform.Host/DemoContent', `${output}/demo`, { recursive: true });
await cp('Platform.Host/Scaffolds', `${output}/scaffolds`, { recursive: true });
await Promise.all([
  buildBrowserAssets(`${output}/browser`),
  buildEnvision(output),
  buildExampleApps(`${output}/demo`),
  buildBuiltInAddons(`${output}/built-in`),
  writeCommonPasswords(`${output}/common-passwords.txt`),
]);
await writeLicences(`${output}/../third-party-licences.txt`);
