import type { OwnAmount } from '../../../shared/closing.ts';
import type { DayView } from '../../../shared/contract/office.ts';
import type { Method } from '../../../shared/means.ts';
import { localTime, tradingDay } from '../../../shared/moment.ts';
import type { Proof } from '../../../shared/payment.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { Environment } from '../../../shared/sale-record.ts';
import type { Books, Core } from '../../platform/core/core.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import { readDocument, writeDocument } from '../../platform/store/documents.ts';
import type { Store } from '../../platform/store/store.ts';
import { requireInService } from '../../site/membership.ts';
import { requireRightClock } from './wrong-clock.ts';

export interface Held {
  cash: number;
  vouchers: number;
  /** The merchant's own tenders on paper. */
  own?: OwnAmount[];
}

/** The stretch of the journal that no closing covers yet. */
export interface OpenDay {
  day: number;
  environment: Environment;
  openedAt: number;
  /** The float is null when no cashier opened the day: a kiosk, a script or late money did. */
  float: number | null;
  /** The money that unfinished sales had already put in the drawer when the day opened. */
  held: Held;
}

export function today({ clock, settings }: Books): number {
  return tradingDay(clock.now(), settings.shop.timeZone, settings.dayEndsAt);
}

/** The calendar day ends at midnight, unlike the trading day. Tickets and passes go by it. */
export function calendarDay({ clock, settings }: Books): number {
  return localTime(clock.now(), settings.shop.timeZone).day;
}

export function readDay(store: Store): OpenDay | null {
  return readDocument(store, 'day');
}

export function writeDay(store: Store, day: OpenDay | null): void {
  writeDocument(store, 'day', day);
}

/** A day stays open if the clock is set back a little, but ends if it was opened far in the future. */
export function isOver(books: Books, day: OpenDay): boolean {
  const now = today(books);
  return now > day.day || now < day.day - 1 || day.environment !== environmentOf(books.settings);
}

export function currentDay(books: Books): OpenDay | null {
  const day = readDay(books.store);
  return day && !isOver(books, day) ? day : null;
}

export function isTraining(store: Store): boolean {
  return readDocument<boolean>(store, 'training') ?? false;
}

export function setTraining(store: Store, on: boolean): void {
  writeDocument(store, 'training', on);
}

/** The environment of what the till's cashier does now. A kiosk and a script never train. */
export function tillEnvironment({ store, settings }: Books): Environment {
  return isTraining(store) ? 'training' : environmentOf(settings);
}

export function requireEnvironment(books: Books, { environment }: { environment: Environment }): void {
  if (environment !== tillEnvironment(books)) throw new Refusal('other-environment');
}

/** A drawer can be counted only against a float. */
export function requireFloat(core: Core): void {
  requireRightClock(core);
  requireInService(core.store);
  if ((currentDay(core)?.float ?? null) === null && !isTraining(core.store)) throw new Refusal('day-closed');
}

export function dayView(books: Books): DayView {
  const { openedAt = null, float = null } = currentDay(books) ?? {};
  return {
    today: today(books),
    openedAt,
    float,
    usualFloat: readDocument<number>(books.store, 'usual-float') ?? 0,
    countRule: books.settings.drawerCount,
  };
}

/** Cash and vouchers that are in the drawer, and not yet in the journal: their sales are only partly paid. */
export function heldByOpenSales(store: Store, environment: Environment): Held {
  const held = store.get<Held>(
    `SELECT total(handed) FILTER (WHERE method = 'cash') AS cash, total(handed) FILTER (WHERE method = 'paper-voucher') AS vouchers
     FROM (SELECT method, state ->> '$.proof.handed' AS handed FROM sales CROSS JOIN attempts ON sale_id = sales.id
           WHERE status = 'open' AND money = 'held' AND environment = ? AND withdrawal IS NULL)`,
    environment,
  );
  const own = store.all<OwnAmount>(
    `SELECT state ->> '$.proof.own.id' AS id, state ->> '$.proof.own.name' AS name, state ->> '$.proof.handed' AS amount
     FROM sales CROSS JOIN attempts ON sale_id = sales.id
     WHERE status = 'open' AND money = 'held' AND environment = ? AND withdrawal IS NULL AND state ->> '$.proof.own.paper'`,
    environment,
  );
  return { cash: 0, vouchers: 0, ...held, ...(own.length > 0 && { own }) };
}

/** Keeps money that came before the open day, or into another drawer, out of what this drawer should hold. */
export function excludeFromDrawer(store: Store, method: Method, { handed = 0, own }: Proof): void {
  const day = readDay(store);
  if (day && own?.paper) {
    const pieces = { id: own.id, name: own.name, amount: handed };
    writeDay(store, { ...day, held: { ...day.held, own: [...(day.held.own ?? []), pieces] } });
  }
  const kind = method === 'cash' ? 'cash' : method === 'paper-voucher' ? 'vouchers' : null;
  if (day && kind) writeDay(store, { ...day, held: { ...day.held, [kind]: day.held[kind] + handed } });
}
