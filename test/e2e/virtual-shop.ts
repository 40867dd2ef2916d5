import { BASE_PATH, createAncvSimulator } from '../../simulator/ancv/index.ts';
import { createLyraSimulator } from '../../simulator/lyra/index.ts';
import { hostTerminal } from '../support/hosted-terminal.ts';
import { freePort } from '../support/ports.ts';
import { setUpNewFolder } from '../support/set-up.ts';
import { LYRA_SHOP, siteConfig, tempFolder } from '../support/site.ts';
import { virtualClock } from '../support/virtual-clock.ts';

/** A terminal that shares the providers' clock, which can run for a year. */
export async function openVirtualShop(page, defer, { duty = 'till', computer = undefined, ...changes }) {
  let calls = 0;
  const clock = virtualClock(() => calls > 0);
  const lyra = createLyraSimulator({ clock });
  const { formUrl, apiUrl, close } = await lyra.listen();
  defer(close);
  const ancv = createAncvSimulator({ clock });
  const network = {
    timeoutMs: 30_000,
    async fetch(request) {
      calls += 1;
      try {
        const response = await (request.url.includes(BASE_PATH) ? ancv : lyra).fetch(request);
        return new Response(await response.arrayBuffer(), response);
      } finally {
        calls -= 1;
      }
    },
  };

  const path = tempFolder(defer);
  const listen = `127.0.0.1:${await freePort()}`;
  const config = { lyra: { ...LYRA_SHOP, formUrl, apiUrl }, notifications: { listen }, ...changes };
  await setUpNewFolder(path, siteConfig(`http://127.0.0.1${BASE_PATH}`, config));
  lyra.setNotifications({ url: `http://${listen}/notify/lyra`, format: 'form' });
  const signedIn = duty === 'till' ? 'Responsable' : undefined;
  const options = { path, duty, signedIn, clock, network, computer };
  const { terminal, url } = await hostTerminal(defer, options);
  await page.goto(url);

  return {
    path,
    options,
    close: terminal.close,
    ancv,
    lyra,
    clock,
    views: terminal.snapshot,
    do: (name, input = {}) => terminal.call('cashier', { name, input }).value,
    /** For a long stretch of time, whose every change would else be painted for nobody. */
    async withScreenOff(work) {
      await page.goto('about:blank');
      await work();
      await page.goto(url);
      await page.getByRole('main').waitFor();
    },
    /** Time runs for as long as someone works at the screen. */
    async atScreen(work) {
      let working = true;
      const running = (async () => {
        while (working) {
          await clock.pass(100);
          await new Promise((resolve) => setTimeout(resolve, 50));
        }
      })();
      return work().finally(() => {
        working = false;
        return running;
      });
    },
  };
}
