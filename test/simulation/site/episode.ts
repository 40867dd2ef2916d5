import { createHash } from 'node:crypto';
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { reviewView } from '../../../electron/screens/review/review.ts';
import { auditSite } from '../auditor/site-audit.ts';
import { readHub, readTerminal } from '../auditor/site-books.ts';
import { leaveAlone } from '../ending.ts';
import { STARTS } from '../episode.ts';
import { wholeReview } from '../people/manager.ts';
import { createRandom } from '../random.ts';
import { DAY, HOUR, MINUTE, SECOND } from '../timeline.ts';
import { createWorld } from '../world.ts';
import { registerOrganisations } from './group-leaders.ts';
import { refillFromOwnTerminal } from './hub.ts';
import { mendLink, strikeSite } from './mishaps.ts';
import { bringOldCards } from './old-cards.ts';
import { serveQueue, serveWebBuyer } from './people.ts';
import { vouchIfRefused } from './restores.ts';
import { seedProcess } from './seeded-process.ts';
import { openSite } from './site.ts';
import { lookAtOrders } from './web-buyers.ts';
import { reviewShops, setShopTerms } from './web-staff.ts';

const STRIDE_MS = 4 * SECOND;
/** The chance that a buyer comes to a shop in one stride. They do not queue. */
const WEB_BUYER_CHANCE = 0.4;
const IDLE_STRIDES_MAX = 5000;
/** Severities. */
const FAIR = 0.02;
const STORMS = [2, 3, 5];

/** Faults come in storms, so that they pile up on one sale. Between two storms, the gates can be judged as online. */
async function changeWeather(site) {
  const { random, time } = site;
  if (!random.chance(0.04)) return;
  const wasStormy = site.severity > FAIR;
  site.severity = wasStormy ? FAIR : random.pick(STORMS);
  if (wasStormy) await time.pass(MINUTE);
}

/** Customers come until enough sales have begun. Now and then the site closes for a night, or for days. */
async function trade(site, size) {
  const { time, random, posts, witness } = site;
  const serving = new Set();
  site.severity = random.pick([FAIR, ...STORMS]);
  for (let idle = 0; site.begun < size; ) {
    const before = site.begun;
    for (const post of posts) {
      if (post.role === 'shop' && random.chance(WEB_BUYER_CHANCE))
        site.meanwhile(() => time.delay(random.between(0, STRIDE_MS)).then(() => serveWebBuyer(site, post)));
      if (['gate', 'shop'].includes(post.role) || serving.has(post) || !post.terminal.app()) continue;
      serving.add(post);
      site.meanwhile(async () => {
        await time.delay(random.between(0, STRIDE_MS));
        await serveQueue(site, post);
        serving.delete(post);
      });
    }
    witness.noteExpectedRefunds();
    await changeWeather(site);
    await strikeSite(site);
    await time.pass(STRIDE_MS);
    idle = site.begun > before ? 0 : idle + 1;
    if (idle > IDLE_STRIDES_MAX) return void site.errors.push('the site no longer sells');
    if (!random.chance(0.008)) continue;

    await time.pass(MINUTE);
    const closedMs = random.pick([HOUR, 14 * HOUR, 2 * DAY]);
    // A terminal's timers stand still while time is skipped, so its calls run out.
    for (const post of posts) witness.noteTrouble(post, closedMs);
    site.disturb('dozing', true);
    for (const part of [0.01, 0.09, 0.3, 0.6]) await time.doze(closedMs * part);
    site.disturb('dozing', false);
  }
}

/** Faults stop, links come back, and a manager vouches for the folders that were put back. */
async function calmDown(site) {
  const { time, posts } = site;
  site.severity = 0;
  await time.pass(MINUTE);
  for (const post of posts) mendLink(site, post);
  site.disturb('dozing', true);
  await leaveAlone(time, DAY);
  for (let round = 0; round < 2; round++) {
    await time.pass(MINUTE);
    for (const post of posts) await vouchIfRefused(site, post);
    await refillFromOwnTerminal(site);
  }
  await time.pass(MINUTE);
  for (let hours = 0; hours < 4; hours++) {
    site.meanwhile(() => reviewShops(site, posts[0]));
    await time.pass(10 * SECOND);
    await time.doze(HOUR).then(() => time.pass(10 * SECOND));
  }
  await time.pass(MINUTE);
  site.meanwhile(() => lookAtOrders(site));
  await time.pass(MINUTE);
  site.witness.noteExpectedRefunds();
}

async function evidenceOf(site) {
  const { posts, time, witness, ancv, lyra } = site;
  const asking = Promise.all([
    posts[0].terminal.app().site.ask('report', { from: 0, until: 100_000, environment: 'test' }),
    posts[0].terminal.app().site.ask('purse.owed', { today: 100_000, environment: 'test' }),
    ...posts.map(({ role, terminal }) =>
      role === 'shop' ? reviewView(terminal.app().core, 1000) : wholeReview(terminal),
    ),
  ]);
  asking.catch(() => {});
  await time.pass(20 * SECOND);
  const [report, owed, ...reviews] = await asking;
  const database = new Database(join(site.hubPath, 'hub.db'), { readonly: true });
  return {
    hub: await readHub((sql) => database.prepare(sql).all()).finally(() => database.close()),
    terminals: posts.map(({ path, name, role }, index) => ({
      ...readTerminal(path),
      ...{ name, duty: role, review: reviews[index] },
    })),
    ...{ report, ancv: ancv.transactions(), lyra: lyra.transactions(), now: time.now() },
    ...{ entries: [...witness.entries.values()], refunds: [...witness.refunds.values()] },
    ...{ owed, skews: Object.fromEntries(posts.map(({ name, terminal }) => [name, terminal.skewMs])) },
    ...{ vouchers: site.vouchers, codes: site.codes },
    ...{ bookingsAsked: site.bookingsAsked, papersAsked: site.papersAsked },
    ...{ oldCards: site.oldCards, restores: witness.restores, prices: witness.prices },
    ...{ webOrders: [...site.webOrders.values()], captures: witness.captures },
    ...{ limit: site.limit, easings: witness.easings, givenBack: witness.givenBack },
  };
}

/** Beside the folders goes what the witness saw, which none of them holds. */
function keepEvidence({ path }, { entries, refunds, restores, prices, webOrders }, folder) {
  cpSync(path, folder, { recursive: true });
  const seen = {
    entries,
    refunds,
    prices,
    webOrders,
    restores: restores.map(({ before, atHub, ...rest }) => rest),
  };
  writeFileSync(join(folder, 'witness.json'), JSON.stringify(seen, null, 1));
}

/** One new site, from its pairing to its audit. All that happens follows from the seed. */
export async function runSiteEpisode({ seed, terminals, rush, size, scratch, keep }) {
  const draw = createRandom(`start ${seed}`);
  const startAt = Date.parse(draw.pick(STARTS)) + draw.between(0, 48 * HOUR);
  await using cleanUp = new AsyncDisposableStack();
  const site = cleanUp.use(createWorld({ seed, startAt, scratch }));
  cleanUp.use(seedProcess(seed, site.time));
  let underWay = 0;
  Object.assign(site, {
    ...{ rush, begun: 0, sold: [], asked: [], holders: [], badgesSold: new Map() },
    ...{ vouchers: [], codes: [], webOrders: new Map(), browsers: 0 },
    /** Starts someone's errand, which goes on as time passes. */
    meanwhile(errand) {
      underWay += 1;
      errand()
        .catch((error) => site.errors.push(error.stack))
        .finally(() => underWay--);
    },
  });
  await openSite(site, terminals, cleanUp);
  site.oldCards = await bringOldCards(site);
  await registerOrganisations(site);
  await setShopTerms(site);
  await trade(site, size);
  await calmDown(site);
  if (underWay > 0) site.errors.push(`${underWay} people are still waiting for a terminal`);

  const evidence = await evidenceOf(site);
  const findings = auditSite(evidence, site.count);
  findings.push(...site.errors.map((detail) => ({ property: 'no-error', detail })));
  if (keep) keepEvidence(site, evidence, keep);
  const { hub, ancv, lyra } = evidence;
  const digest = createHash('sha256').update(JSON.stringify([hub.journal, ancv, lyra, site.counts]));
  return { findings, counts: site.counts, digest: digest.digest('hex') };
}
