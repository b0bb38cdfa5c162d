// Started by bench/speed, from the repository's root.
import { availableParallelism, cpus } from 'node:os';
import { buildListApp } from './product.js';

const CASES = ['peers', 'start', 'scale', 'soak'];
const chosen = process.argv.length > 2 ? process.argv.slice(2) : ['peers'];
if (!chosen.every((name) => CASES.includes(name))) throw new Error(`Choose among ${CASES.join(', ')}.`);

console.log(`${availableParallelism()} cores of ${cpus()[0].model}, Node ${process.version}`);
buildListApp();
for (const name of chosen) await (await import(`./cases/${name}.js`)).default();
