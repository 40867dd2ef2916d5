import type { Offer } from '../../../shared/contract/commands.ts';
import { DAY_MS } from '../../../shared/moment.ts';
import { CROWD, type Discrepancy } from '../../../simulator/ancv/index.ts';
import { BADGES } from '../../../simulator/badges.ts';
import type { Simulators } from '../../../simulator/index.ts';
import { type App, createApp } from '../../app/app.ts';
import { foundSite } from '../../app/home-hub.ts';
import { today } from '../../books/day/day.ts';
import { fetchJournals } from '../../office/payouts/fetch.ts';
import { booksOf, openDataFolder } from '../../office/set-up/data-folder.ts';
import type { Clock } from '../../platform/system/clock.ts';
import { systemNetwork } from '../../platform/system/http.ts';
import { currentSale } from '../../screens/till/screen.ts';
import { slotsOnOffer, wallClock } from '../../selling/slots/calendar.ts';
import { stockItems } from '../../selling/stock/levels.ts';
import { journalSheet } from '../../selling/stock/sheet.ts';
import { CALL_TIMEOUT_MS } from '../../site/exchange.ts';
import { send } from './demo-commands.ts';
import { groupsOfDay, keepTheBooks, setUpGroups } from './demo-groups.ts';
import { visitorsOfDay } from './demo-season.ts';

// The demo's past. It is sold by the till's own code, so its journal and its closings are real.

/** ANCV takes part in the last month. The season began earlier, and its last weeks have their like a year before. */
const DAYS = 30;
const SEASON_DAYS = 63;
const LAST_YEAR = { ago: 364, days: 35 };
const HOUR_MS = 3_600_000;

const BASKETS = [
  ['ENT-ADULTE', 'ENT-ADULTE', 'ENT-ENFANT'],
  ['ENT-FAMILLE', 'ACT-PEDALO'],
  ['ACT-CANOE', 'ENT-REDUIT'],
  ['CAR-10-ENFANT'],
  ['ENT-FAMILLE'],
  ['ACT-ARBRES', 'ACT-ARBRES', 'ENT-SOIR'],
  ['CAR-10-ADULTE'],
  ['ENT-ADULTE', 'ACT-PADDLE'],
];
/** Sold yesterday, for the badges of the simulators' panel. */
const TOP_UPS = [
  { sku: 'CAR-HEURES', code: BADGES.hours.code },
  { sku: 'CAR-CADEAU', code: BADGES.gift.code },
];
const LESSON = { activity: 'aquagym', sku: 'ACT-AQUAGYM', placesLeft: 2 };
/** Delivered on the first day. The sun cream is low from the start. */
const DELIVERY: Record<string, number> = {
  'BOU-BONNET': 72,
  'BOU-LUNETTES': 24,
  'BOU-SERVIETTE': 18,
  'BOU-CREME': 2,
};
const SNACKS = ['BUV-CAFE', 'BUV-GLACE', 'BOU-BONNET'];

/** The mistakes that ANCV makes in the demo, by how many days ago the payment was made. */
const MISHAPS: Record<number, 'unpaid' | 'amount' | 'cancelled' | 'conflicted'> = {
  24: 'unpaid',
  19: 'amount',
  13: 'cancelled',
  9: 'conflicted',
};
/** Rows that this till never made: one under its own name, and one of a neighbour's, which is only set apart. */
const STRANGERS: Record<number, (terminalId: string) => Discrepancy> = {
  16: (terminalId) => ({ kind: 'stranger', terminalId, amount: 2400 }),
  21: () => ({ kind: 'stranger', terminalId: 'borne-plage', amount: 3600 }),
};

export function historyStart(): number {
  return Date.now() - (DAYS + 2) * DAY_MS;
}

interface Shop {
  /** The till's clock, which follows the simulators'. */
  clock: Clock;
  cashier: string | undefined;
  float: number;
}

/** Plays the past. The simulators must start at `historyStart`, and are left at the present. */
export async function playHistory(path: string, simulators: Simulators, shop: Shop): Promise<void> {
  const { ancv, clock: time } = simulators;
  using folder = await openDataFolder(path, 'write', null);
  const lastDay = today({ ...booksOf(folder), clock: { ...shop.clock, now: Date.now } });

  const countdown = (from: number, to: number): number[] =>
    Array.from({ length: from - to + 1 }, (_, index) => from - index);
  /** The simulators' clock never goes back, so the days before theirs have a time of their own. */
  const start = time.now();
  let earlier: number | null = (lastDay - LAST_YEAR.ago - LAST_YEAR.days) * DAY_MS;
  const clock = { ...shop.clock, now: () => earlier ?? shop.clock.now() };
  function setTime(at: number): void {
    earlier = at < start ? at : null;
    if (earlier === null) time.advance(Math.max(0, at - time.now()));
  }

  async function play(days: number[], last?: (app: App) => Promise<unknown>): Promise<void> {
    // With a printer, a season of tickets would come out at the first start.
    const app = createApp(
      { ...folder, settings: { ...folder.settings, printer: undefined } },
      {
        ...{ duty: 'command', signedIn: shop.cashier, clock, postponesBackups: true },
        network: { ...systemNetwork, fetch: async (request) => ancv.fetch(request) },
      },
    );
    try {
      await app.site?.sync(CALL_TIMEOUT_MS);
      for (const ago of days) {
        const atHour = (hourUtc: number): void => setTime((lastDay - ago) * DAY_MS + hourUtc * HOUR_MS);
        atHour(8);
        await send(app, 'day.open', { float: shop.float });
        if (ago === SEASON_DAYS) await setUpGroups(app, lastDay);
        if (ago < SEASON_DAYS && ago % 7 === 5) await keepTheBooks(app);
        const goTo = crowdOf(app, atHour, ago > SEASON_DAYS ? 3 : 5 - Math.floor(ago / 25));
        if (ago <= DAYS) await ancv.batch(() => playDay(app, simulators, ago, goTo));
        goTo(17);
        await send(app, 'day.close', { count: null });
      }
      await last?.(app);
    } finally {
      await app.close();
    }
  }

  await play(countdown(LAST_YEAR.ago + LAST_YEAR.days, LAST_YEAR.ago));
  setTime((lastDay - SEASON_DAYS) * DAY_MS);
  await foundSite(folder, null);
  await play(countdown(SEASON_DAYS, 1), (app) => {
    time.reset();
    return fetchJournals(app.core, folder.keys.sftp);
  });
}

/** Returns the way to move the day on to an hour of UTC, with all that its visitors do until then. */
function crowdOf(app: App, atHour: (hourUtc: number) => void, busy: number): (hourUtc: number) => void {
  const coming = [...visitorsOfDay(app, busy), ...groupsOfDay(app)].sort(([a], [b]) => a - b);
  return (until) => {
    app.core.store.write(() => {
      for (const [hour, happen] of coming.splice(0, coming.findLastIndex(([each]) => each <= until) + 1)) {
        atHour(hour);
        happen();
      }
    });
    atHour(until);
  };
}

/** Puts in the basket all but two places of the lesson's next slots, as they stand when the demo opens. */
async function bookLessons(app: App): Promise<void> {
  const present = { ...app.core, clock: { ...app.core.clock, now: Date.now } };
  const { day } = wallClock(present);
  const coming = slotsOnOffer(present, 'simulation', LESSON.activity, { from: day, until: day + 1 }).filter(
    ({ over }) => !over,
  );
  for (const { day, minutes, capacity } of coming.slice(0, 2)) {
    await send(app, 'till.type-quantity', { digits: String(capacity - LESSON.placesLeft) });
    await send(app, 'basket.add', { sku: LESSON.sku, when: { day, minutes } });
  }
}

function deliver({ core }: App): void {
  const lines = stockItems(core, Object.keys(DELIVERY)).map(({ id, sku, name }) => ({
    ...{ product: id, name, quantity: DELIVERY[sku] ?? 0, at: core.clock.now(), expected: 0 },
  }));
  const sheet = { id: core.newId(), kind: 'delivery', lines, problem: null } as const;
  journalSheet(core, sheet, { operator: core.operator(), note: 'Aquasport, BL 2041' });
}

async function playDay(
  app: App,
  { ancv }: Simulators,
  ago: number,
  goTo: (hourUtc: number) => void,
): Promise<void> {
  const { queue, settings } = app.core;
  const basket = (turn: number): string[] => BASKETS[turn % BASKETS.length] ?? [];
  if (ago === DAYS) deliver(app);

  goTo(9 + (ago % 3));
  const attemptId = await sell(app, basket(ago), () => ({ method: 'ancv-id', beneficiary: CROWD.id }));
  await queue.underWay('payment', attemptId);
  const phone = ancv.phone(CROWD.id);
  const transactionId = phone.pending()?.transactionId ?? '';
  phone.approve();
  queue.hurry('payment', attemptId);
  await queue.underWay('payment', attemptId);
  const [kind, stranger] = [MISHAPS[ago], STRANGERS[ago]];
  if (kind) ancv.plant({ kind, transactionId });
  if (stranger) ancv.plant(stranger(settings.terminalId));

  goTo(12 + (ago % 4));
  for (const topUp of ago === 1 ? TOP_UPS : []) await send(app, 'basket.top-up', topUp);
  if (ago === 1) await bookLessons(app);
  await sell(app, [...basket(3 * ago + 1), ...SNACKS.slice(ago % SNACKS.length)], (handed) =>
    ago % 2 ? { method: 'cash', handed } : { method: 'card-manual' },
  );
  await send(app, 'till.next-customer', {});
}

/** Returns the id of the attempt, if it is still awaited. */
async function sell(app: App, skus: string[], offerFor: (total: number) => Offer): Promise<string> {
  for (const sku of skus) await send(app, 'basket.add', { sku });
  const { id: saleId = '', remaining = 0 } = currentSale(app.core) ?? {};
  await send(app, 'payment.start', { saleId, remaining, offer: offerFor(remaining) });
  return currentSale(app.core)?.awaited?.id ?? '';
}
