import { join } from 'node:path';
import { foundSite } from '../../../electron/app/home-hub.ts';
import { askerOf } from '../../../electron/connectors/hub/pairing.ts';
import { invite } from '../../../electron/hub/roster/pairing.ts';
import { openDataFolder } from '../../../electron/office/set-up/data-folder.ts';
import { joinSite } from '../../../electron/office/site/join.ts';
import { createTurns } from '../../../electron/platform/system/long-work.ts';
import { SHOP_CAPACITY } from '../../../shared/web-shop.ts';
import { setUpFolder } from '../../support/set-up.ts';
import { LYRA_SHOP, siteConfig, TICKET_PRODUCTS } from '../../support/site.ts';
import { HOUR, MINUTE, SECOND } from '../timeline.ts';
import { startVirtualTerminal } from '../virtual-terminal.ts';
import { openWitness } from '../witness.ts';
import { IN_MEMORY } from '../world.ts';
import { BADGE_PRODUCTS } from './badge-holders.ts';
import { POOL, RETURNING_TICKET } from './bathers.ts';
import { LESSON, LESSON_PRODUCTS } from './bookers.ts';
import { PROMOTIONS } from './code-holders.ts';
import { OUTING, OUTING_PRODUCT } from './group-leaders.ts';
import { runOwnTerminal, startVirtualHub } from './hub.ts';
import { faultyLink } from './link.ts';
import { withStock } from './storekeepers.ts';
import { TENDERS } from './voucher-holders.ts';
import { SHOP_URL, serveShop } from './web-browser.ts';
import { openSiteWitness } from './witness.ts';

const DUTIES = ['till', 'till', 'gate', 'till', 'kiosk'];
/** Never dialled: it only has to pass for an address. */
const ADDRESS = '127.0.0.1:7004';

function configOf(terminalId, dayEndsAt, limit) {
  const { ancvUrl, formUrl, apiUrl } = IN_MEMORY;
  const lyra = { ...LYRA_SHOP, formUrl, apiUrl };
  return siteConfig(ancvUrl, {
    terminalId,
    dayEndsAt,
    lyra,
    features: { cards: true, groups: true, regie: true, shop: true },
    zones: [{ id: POOL, name: 'Bassins', limit }],
    gate: { zone: POOL },
    products: [
      ...TICKET_PRODUCTS.map(withStock),
      RETURNING_TICKET,
      ...BADGE_PRODUCTS,
      ...LESSON_PRODUCTS,
      OUTING_PRODUCT,
    ],
    activities: [LESSON, OUTING],
    tenders: TENDERS,
    promotions: PROMOTIONS,
  });
}

/**
 * A post is the world as one terminal's people see it. Many people act at once on a site, so none of them makes time
 * pass: they wait for it.
 */
function createPost(site, role, index, holdsHub) {
  const name = `${role}-${index + 1}`;
  const { time } = site;
  return Object.assign(Object.create(site), {
    ...{ name, role, holdsHub },
    duty: role === 'gate' ? 'till' : role,
    path: join(site.path, name),
    time: { ...time, pass: time.delay, doze: time.delay },
    /** Null, or how the link fails: `refusing` or `silent`. */
    cut: null,
    atGate: createTurns(),
    atDesk: createTurns(),
  });
}

/** A command that waits for the hub can die with its terminal, and then gives null. */
function mortalCalls(terminal) {
  return (name, input = {}) =>
    terminal.use((app) => {
      const answer = app.call(name.startsWith('kiosk.') ? 'kiosk' : 'manager', { name, input });
      if (!(answer instanceof Promise)) return answer;
      return new Promise((resolve, reject) => {
        const { cuts } = terminal.life();
        const die = () => resolve(null);
        cuts.add(die);
        answer.then(resolve, reject).finally(() => cuts.delete(die));
      });
    });
}

async function startPost(site, post) {
  const { time, hub } = site;
  if (!post.holdsHub) {
    using folder = await openDataFolder(post.path, 'write', null);
    const { secret } = await invite(hub.opened(), post.role);
    const pairing = { secret, address: ADDRESS, fingerprint: '', ask: askerOf(hub.serve, ADDRESS) };
    await joinSite(folder, null, pairing, 'Responsable');
  }
  post.witness = openWitness(post);
  if (post.role === 'shop')
    Object.assign(post, { serve: serveShop(site, post), ancv: site.witness.watchCaptures(post) });
  const starting = startVirtualTerminal(post, (life) => {
    life.cuts.add(() => post.holdsHub && hub.kill());
    return { reachHub: () => faultyLink(site, post, life), shop: { url: SHOP_URL, capacity: SHOP_CAPACITY } };
  });
  await time.pass(10 * SECOND);
  post.terminal = await starting;
  post.terminal.call = mortalCalls(post.terminal);
  // The site's staff have replaced the terminal's own, so its manager signs in again.
  if (!post.holdsHub) await post.terminal.whileOff(() => {});
}

/** Makes the world a site: a hub, on its own machine or in the first till, and the terminals and web shops that have joined it. */
export async function openSite(site, terminals, cleanUp) {
  const { random, time } = site;
  const hosted = random.chance(0.3);
  const dayEndsAt = random.pick(['00:00', '05:00']);
  // Slow customers are the lone terminal's concern, and cost a provider's call each second.
  Object.assign(site, { inRealTime: true, frailty: 0.2, limit: random.pick([2, 8, 1000]) });
  const roles = [
    ...Array.from({ length: terminals }, (_, index) => DUTIES[index % DUTIES.length]),
    ...Array(random.pick([1, 1, 2])).fill('shop'),
  ];
  site.posts = roles.map((role, index) => createPost(site, role, index, hosted && index === 0));
  for (const { path, name } of site.posts) await setUpFolder(path, configOf(name, dayEndsAt, site.limit));

  site.hubPath = hosted ? site.posts[0].path : join(site.path, 'hub');
  if (!hosted) await setUpFolder(site.hubPath, configOf('hub', dayEndsAt, site.limit));
  const settings = await foundIn(site.hubPath, { clock: time, newId: random.id, log: console });
  site.witness = openSiteWitness(site);
  site.hub = await startVirtualHub(site, { path: site.hubPath, settings }, (isUp) => {
    for (const post of site.posts) site.witness.noteTrouble(post);
    if (hosted && !isUp) site.posts[0].terminal?.life().end();
  });
  cleanUp.defer(site.hub.stop);
  const addresses = JSON.stringify([ADDRESS]);
  await site.hub.opened().db.updateTable('site').set({ addresses }).execute();
  await runOwnTerminal(site);

  for (const post of site.posts) {
    await startPost(site, post);
    cleanUp.use(post.terminal);
    cleanUp.defer(() => post.witness.close());
  }
  const skew = () => random.pick([1, -1]) * random.between(0, random.pick([0, SECOND, 4 * MINUTE, 2 * HOUR]));
  for (const { terminal } of site.posts) terminal.skewMs = skew();
  site.hub.skewMs = hosted ? site.posts[0].terminal.skewMs : skew();
  await time.pass(MINUTE);
}

async function foundIn(path, services) {
  using folder = await openDataFolder(path, 'write', null);
  await foundSite(folder, null, services);
  return folder.settings;
}
