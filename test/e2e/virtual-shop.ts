import { setUpDataFolder } from '../../electron/settings/data-folder.ts';
import { readConfig } from '../../electron/settings/read-config.ts';
import { openTerminal } from '../../electron/terminal.ts';
import { startWebHost } from '../../electron/web/host.ts';
import { createLyraSimulator } from '../../simulator/lyra/index.ts';
import { freePort, LYRA_SHOP, siteConfig, tempFolder } from '../support/site.ts';
import { virtualClock } from '../support/virtual-clock.ts';

/** The web host in the test's own process, so that the till and Lyra share a clock that can run for a year. */
export async function openVirtualShop(page, defer, products) {
  let calls = 0;
  const clock = virtualClock(() => calls > 0);
  const lyra = createLyraSimulator({ clock });
  const { formUrl, apiUrl, close } = await lyra.listen();
  defer(close);
  const network = {
    timeoutMs: 30_000,
    async fetch(request) {
      calls += 1;
      try {
        const response = await lyra.fetch(request);
        return new Response(await response.arrayBuffer(), response);
      } finally {
        calls -= 1;
      }
    },
  };

  const path = tempFolder(defer);
  const listen = `127.0.0.1:${await freePort()}`;
  const config = { ancv: null, lyra: { ...LYRA_SHOP, formUrl, apiUrl }, notifications: { listen }, products };
  await setUpDataFolder(path, readConfig(siteConfig(null, config)).setup, null);
  lyra.setNotifications({ url: `http://${listen}/notify/lyra`, format: 'form' });
  const options = { path, keychain: null, warn: console.warn, duty: 'till', signedIn: 'Responsable' };
  const terminal = await openTerminal({ ...options, clock, network });
  defer(terminal.close);
  const host = await startWebHost(terminal, 'dist/renderer', 0);
  defer(host.close);
  await page.goto(host.url);

  return {
    path,
    lyra,
    clock,
    views: terminal.snapshot,
    do: (name, input = {}) => terminal.call('cashier', { name, input }).value,
    /** Time runs for as long as someone works at the screen. */
    async atScreen(work) {
      let working = true;
      const running = (async () => {
        while (working) {
          await clock.pass(100);
          await new Promise((resolve) => setTimeout(resolve, 50));
        }
      })();
      await work().finally(() => {
        working = false;
        return running;
      });
    },
  };
}
