import {
  type ClosingRecord,
  type Drawer,
  netByTender,
  type Period,
  type Report,
} from '../../../shared/closing.ts';
import type { Entries } from '../../../shared/journal/entries.ts';
import { isoDay } from '../../../shared/moment.ts';
import { formatMoney } from '../../../shared/money.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { Environment } from '../../../shared/sale-record.ts';
import { addTakings } from '../../../shared/takings.ts';
import type { Core } from '../../platform/core/core.ts';
import type { EventKind } from '../../platform/core/events.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import type { Store } from '../../platform/store/store.ts';
import { type Routine, repeat } from '../../platform/system/clock.ts';
import { nextNumber, requireInService } from '../../site/membership.ts';
import { issuedBy } from '../journal/issue.ts';
import { entriesBetween, lastRow, record, recorded } from '../journal/journal.ts';
import { heldByOpenSales, isOver, type OpenDay, readDay, today, writeDay } from './day.ts';
import { safeSumsOf } from './safe-sums.ts';
import { fullTakings, lastDayClosing, takingsBetween } from './stored-closings.ts';
import { requireRightClock } from './wrong-clock.ts';

export const dayClosed: EventKind<Report> = { name: 'day closed' };
export const gapExplained: EventKind<Report> = { name: 'gap explained' };

const BY_ITSELF = 'Clôture automatique';

type Counted = Pick<Drawer, 'count' | 'reason'>;
const UNCOUNTED: Counted = { count: null };

function lastClosing(store: Store, environment: Environment, period: Period): ClosingRecord | null {
  const last = store.get<{ seq: number }>(
    'SELECT journal_seq AS seq FROM closings WHERE environment = ? AND period = ? ORDER BY number DESC LIMIT 1',
    environment,
    period,
  );
  return last ? recorded(store, 'closing', last.seq).entry : null;
}

/** The X report. It reads the day's own rows, and of the past only the last closing. */
export function reportOn(core: Core, day: OpenDay, by: string, counted: Counted = UNCOUNTED): Report {
  const { store } = core;
  const { environment } = day;
  const takings = takingsBetween(store, environment, lastDayClosing(store), lastRow(store).seq);
  const { sales = 0, refunds = 0 } = lastClosing(store, environment, 'day')?.perpetual ?? {};
  const held = heldByOpenSales(store, environment);
  const float = day.float ?? 0;
  const taken = (takings.ownTenders ?? []).map(({ id, name, drawer }) => ({ id, name, amount: drawer }));
  const expectedOwn = netByTender([...taken, ...(held.own ?? [])], day.held.own);
  return {
    ...issuedBy(core, environment, by),
    period: 'day',
    firstDay: day.day,
    lastDay: day.day,
    takings,
    perpetual: { sales: sales + takings.sales, refunds: refunds + takings.refunds },
    drawer: {
      float,
      expectedCash: float + takings.drawerCash + held.cash - day.held.cash,
      expectedVouchers: takings.drawerVouchers + held.vouchers - day.held.vouchers,
      ...(expectedOwn.length > 0 && { expectedOwn }),
      ...counted,
    },
  };
}

/** No cash leaves a drawer that does not hold it. */
export function requireCash(core: Core, day: OpenDay, by: string, amount: number): void {
  const cash = reportOn(core, day, by).drawer?.expectedCash ?? 0;
  if (amount > cash) throw new Refusal('drawer-short', formatMoney(cash, core.settings.shop.currency));
}

/** Records a closing, and returns the number of its journal row. */
function close(core: Core, report: Omit<ClosingRecord, 'number'>): number {
  const { environment, period, firstDay } = report;
  const last = lastClosing(core.store, environment, period)?.number ?? 0;
  const number = nextNumber(core.store, `closing ${environment} ${period}`, last);
  const seq = record(core, 'closing', { ...report, number });
  core.store.run(
    'INSERT INTO closings (journal_seq, environment, period, number, first_day, rolled_up) VALUES (?, ?, ?, ?, ?, ?)',
    seq,
    environment,
    period,
    number,
    firstDay,
    Number(period === 'year'),
  );
  core.queue.add('backup', '');
  if (period === 'year') core.queue.add('archive', isoDay(firstDay).slice(0, 4));
  return seq;
}

export function closeDay(core: Core, day: OpenDay, by: string, counted: Counted): number {
  return core.store.write(() => {
    writeDay(core.store, null);
    const report = reportOn(core, day, by, counted);
    core.events.emit(dayClosed, report);
    if (!core.settings.features?.regie) return close(core, report);
    const rows = entriesBetween(core.store, lastDayClosing(core.store), lastRow(core.store).seq);
    return close(core, { ...report, safe: safeSumsOf(report, day, rows) });
  });
}

/** A closing that a wrong clock dated more days ahead than this is rolled up without waiting. */
const NEVER_DAYS = 400;

/** Each closing goes into exactly one larger one, whatever the clock has done. */
function rollUp(core: Core, from: Period, into: Period): void {
  const { store } = core;
  const nameOf = (day: number): string => isoDay(day).slice(0, into === 'month' ? 7 : 4);
  const due = store
    .all<{ seq: number; environment: Environment; firstDay: number }>(
      `SELECT journal_seq AS seq, environment, first_day AS firstDay FROM closings
       WHERE NOT rolled_up AND period = ? ORDER BY journal_seq`,
      from,
    )
    .filter(({ firstDay }) => nameOf(firstDay) < nameOf(today(core)) || firstDay > today(core) + NEVER_DAYS);

  for (const group of Map.groupBy(due, (each) => `${each.environment} ${nameOf(each.firstDay)}`).values()) {
    const parts = group.map(({ seq }) => {
      const { entry } = recorded(store, 'closing', seq);
      return { ...entry, takings: fullTakings(store, seq, entry) };
    });
    const last = parts.at(-1);
    if (!last) continue;
    store.write(() => {
      for (const { seq } of group) store.run('UPDATE closings SET rolled_up = 1 WHERE journal_seq = ?', seq);
      close(core, {
        ...issuedBy(core, last.environment, BY_ITSELF),
        period: into,
        firstDay: Math.min(...parts.map((part) => part.firstDay)),
        lastDay: Math.max(...parts.map((part) => part.lastDay)),
        takings: addTakings(parts.map((part) => part.takings)),
        perpetual: last.perpetual,
        drawer: null,
      });
    });
  }
}

/** Makes every closing that is due: a day that nobody closed, then the months and the years that have ended. */
function catchUp(core: Core): void {
  const day = readDay(core.store);
  if (day && isOver(core, day)) closeDay(core, day, BY_ITSELF, UNCOUNTED);
  if (!core.timekeeper.isSure()) return;
  rollUp(core, 'day', 'month');
  rollUp(core, 'month', 'year');
}

const LOOK_MS = 60_000;
/** A night or a weekend spans this many days. An older day is closed only once the clock is sure. */
const USUAL_GAP_DAYS = 3;

/** Makes closings as they fall due, for a kiosk and for a till that was left on or switched off. */
export function closeOnTime(core: Core): Routine {
  return repeat(core.clock, async () => {
    try {
      const openSince = readDay(core.store)?.day ?? today(core);
      const usual = today(core) - openSince <= USUAL_GAP_DAYS && !core.timekeeper.isWrong();
      if (usual || core.timekeeper.isSure()) catchUp(core);
    } catch (error) {
      core.log.error({ err: error }, 'a closing could not be made');
    }
    return LOOK_MS;
  });
}

/** The day that is open, or else a new one. Call it in a transaction, before money changes hands. */
export function beginDay(core: Core): OpenDay {
  const { store } = core;
  requireRightClock(core);
  requireInService(store);
  const open = readDay(store);
  if (open && !isOver(core, open)) return open;
  catchUp(core);
  const environment = environmentOf(core.settings);
  const day: OpenDay = {
    day: today(core),
    environment,
    openedAt: core.clock.now(),
    float: null,
    held: heldByOpenSales(store, environment),
  };
  writeDay(store, day);
  return day;
}

/** Journals a row that a closing must count. It opens a day first, so no row falls between two days. */
export function bookInDay<Kind extends keyof Entries>(
  core: Core,
  kind: Kind,
  entry: Entries[Kind],
): { seq: number; day: number } {
  return core.store.write(() => ({ day: beginDay(core).day, seq: record(core, kind, entry) }));
}
