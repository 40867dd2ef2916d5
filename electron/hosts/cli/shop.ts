import { isIPv6 } from 'node:net';
import { join } from 'node:path';
import { Refusal } from '../../../shared/refusal.ts';
import { writePairingCode } from '../../../shared/site/pairing-code.ts';
import { LEGAL_FIELDS, SHOP_PRODUCTS_MAX, type ShopLack } from '../../../shared/web-shop.ts';
import { COMMAND_LINE } from '../../app/duties.ts';
import { foundSite } from '../../app/home-hub.ts';
import { askHub } from '../../app/site.ts';
import { openTerminal, type Terminal, type TerminalOptions } from '../../app/terminal.ts';
import { openPairing } from '../../connectors/hub/pairing.ts';
import type { DataFolder } from '../../office/set-up/data-folder.ts';
import { openDataFolder } from '../../office/set-up/data-folder.ts';
import { hasServedAtCounter, joinSite } from '../../office/site/join.ts';
import { SetupError } from '../../platform/system/setup-error.ts';
import { lacksOf } from '../../screens/shop/lacks.ts';
import type { Shop } from '../../screens/shop/shop.ts';
import { readMembership } from '../../site/membership.ts';
import { LOOPBACK, startShopHost } from '../shop/host.ts';
import type { Exit, Invocation } from './invocation.ts';
import { dataFolderOf, EXIT } from './invocation.ts';
import { causeOf, startInStep } from './one-command.ts';

export interface ShopFlags {
  port: number;
  host: string;
  url?: string | undefined;
  proxy?: string[] | undefined;
  capacity: number;
}

/** Opens the port first, since every link that the shop gives out begins with its address. */
export async function openShop(
  cleanUp: AsyncDisposableStack,
  { platform }: Invocation,
  { host, port, url: given, proxy: proxies = LOOPBACK, capacity }: ShopFlags,
  options: Omit<TerminalOptions, 'duty'>,
): Promise<{ terminal: Terminal; url: string }> {
  let terminal: Terminal | undefined;
  // Requests stop before the terminal does.
  cleanUp.defer(async () => terminal?.close());
  const parts = { assetsDir: join(platform.distDir, 'shop'), app: async () => terminal?.app() ?? null };
  const listening = cleanUp.adopt(await startShopHost({ host, port, proxies }, parts), ({ close }) =>
    close(),
  );
  const url = `http://${isIPv6(host) ? `[${host}]` : host}:${listening.port}`;
  terminal = await openTerminal({ ...options, duty: 'shop', shop: { url: given ?? url, capacity } });
  return { terminal, url };
}

/** A folder that was paired as a till, and has never served as one, pairs itself again with a shop's narrower duty. */
async function narrowDuty(invocation: Invocation, folder: DataFolder): Promise<void> {
  const { duty, home = true, addresses = [] } = readMembership(folder.store) ?? {};
  if (duty === 'gate')
    throw new SetupError(
      'This folder is paired as a gate. Pair another with: guichet site invite --duty shop',
    );
  if (duty === 'shop') return;
  if (home || hasServedAtCounter(folder.store))
    return invocation.progress(
      'Warning: this folder holds the staff and the customers of a till. Before opening the shop to the public, give it a folder of its own, paired by: guichet site invite --duty shop',
    );
  const { secret } = await askHub(folder, 'invite', { duty: 'shop' });
  using pairing = await openPairing(writePairingCode({ address: addresses[0] ?? '', secret }));
  await joinSite(folder, invocation.platform.keychain, pairing, COMMAND_LINE);
  invocation.progress(
    `${folder.settings.terminalId} is now paired as a web shop, and forgets the site’s staff and customers.`,
  );
}

function warningOf({ terms }: Shop, lack: ShopLack): string {
  const missing = LEGAL_FIELDS.filter((name) => terms()[name] === '');
  return {
    mail: 'no mail server is set up, so buyers get their tickets only on the page.',
    ancv: 'no account at ANCV is set up, so Chèque-Vacances Connect is not offered.',
    cards: 'cards are not offered without both Lyra’s key and its REST password.',
    notifications:
      'no notification can reach this shop, so it has to ask about each payment, and serves fewer buyers at once.',
    address: 'without --url, the links in e-mails and the way back from Lyra lead to this machine.',
    products: `only the first ${SHOP_PRODUCTS_MAX} of the products that a kiosk may sell are offered.`,
    legal: `the legal pages lack: ${missing.join(', ')}. At a till, turn the web shop on in Réglages, then fill in Gestion › Catalogue › Boutique.`,
  }[lack];
}

export async function shop(invocation: Invocation, flags: ShopFlags): Promise<Exit> {
  const { platform, progress: warn } = invocation;
  const { keychain } = platform;
  const path = dataFolderOf(invocation);
  const stopRequested = platform.stopRequested();
  {
    using folder = await openDataFolder(path, 'write', keychain);
    await narrowDuty(invocation, folder).catch((error) => {
      throw error instanceof Refusal ? new SetupError(causeOf(error)) : error;
    });
    // A lone folder needs its hub for a buyer's requests.
    if (!readMembership(folder.store)) await foundSite(folder, keychain);
    const { app, error } = await startInStep(invocation, folder);
    await app.close();
    if (error) warn(`Warning: ${error}`);
  }
  await using cleanUp = new AsyncDisposableStack();
  const { terminal, url } = await openShop(cleanUp, invocation, flags, { path, keychain, warn });
  const running = (await terminal.app())?.shop;
  if (!running) throw new SetupError(`${path} cannot be opened as a shop. Run: guichet doctor`);
  for (const lack of lacksOf(running)) warn(`Warning: ${warningOf(running, lack)}`);
  invocation.report({ url }, `Guichet shop ready: ${url}`);
  await Promise.race([stopRequested, terminal.broken]);
  return EXIT.success;
}
