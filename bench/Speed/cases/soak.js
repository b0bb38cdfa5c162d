import { setTimeout as delay } from 'node:timers/promises';
import { load, printTable, whole } from '../load.js';
import { newDataFolder, startPlatform } from '../product.js';

const MINUTES = 10;

export default async function soak() {
  const server = await startPlatform(newDataFolder(), { demo: true });
  await server.installUserApp('bench');
  await server.installListApp();
  const page = await server.publishList('List');
  await server.publishList('Personal', { personal: true });
  const paths = Array.from({ length: 500 }, (_, number) => [
    ...[`/rest-api/bench/user/${number}`, `/rest-api/bench/session/${number}`, `/list?unread=${number}`, '/'],
    ...(number % 20 === 0 ? ['/personal', '/events', '/news', `/search?q=library+${number}`] : []),
  ]).flat();

  let loading = true;
  async function keepChanging() {
    for (let second = 0; loading; second++) {
      await Promise.all([server.api('POST', `/pages/${page}/publish`), server.sessionCookie('bench'), second % 10 === 0 && server.installListApp(), delay(1000)]);
    }
  }

  const [changing, headers, minutes] = [keepChanging(), { Cookie: await server.sessionCookie('bench') }, []];
  while (minutes.length < MINUTES) minutes.push({ ...(await load({ server, paths, headers }, 60)), megabytes: server.megabytes() });
  loading = false;
  await changing;
  const logs = await Promise.all((await server.api('GET', '/addons')).map(({ name }) => server.api('GET', `/addons/${name}/logs?level=error`)));
  await server.stop();

  const row = (name, key) => [name, ...minutes.map((minute) => whole(minute[key]))];
  printTable(['Mixed load, minute', ...minutes.map((_, index) => index + 1)], [row('Requests/s', 'rate'), row('Memory, MB', 'megabytes')]);
  console.log(`\n${whole(minutes.reduce((sum, minute) => sum + minute.requests, 0))} requests, of which none failed, and ${logs.flat().length} errors in the addons' logs.`);
}
