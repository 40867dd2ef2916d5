import { weekdayOf } from '../../../shared/activity.ts';
import type { Offer } from '../../../shared/contract/commands.ts';
import { type Basket, price } from '../../../shared/pricing.ts';
import type { Visit } from '../../../shared/ticket.ts';
import type { App } from '../../app/app.ts';
import { calendarDay } from '../../books/day/day.ts';
import { movementNow, notePassage } from '../../screens/gate/movements.ts';
import { productBySku } from '../../selling/catalog/products.ts';
import { addItem, itemOf } from '../../selling/sales/basket.ts';
import { pay } from '../../selling/sales/checkout.ts';
import { loadSale, openSale } from '../../selling/sales/sales.ts';
import { ticketsOf } from '../../selling/tickets/tickets.ts';

// The demo's visitors. They are drawn from their day alone, so every demo of one date has the same season.

type Quantities = Record<string, number>;

const PARTIES: Quantities[] = [
  { 'ENT-ADULTE': 2, 'ENT-ENFANT': 2, 'BUV-GLACE': 2 },
  { 'ENT-FAMILLE': 1, 'ENT-BEBE': 1 },
  { 'ENT-ADULTE': 2, 'BUV-CAFE': 2 },
  { 'ENT-REDUIT': 3, 'ACT-PEDALO': 1 },
  { 'ENT-ADULTE': 1, 'ENT-ENFANT': 3, 'BUV-CREPE': 3 },
  { 'ENT-FAMILLE': 2, 'ACT-GOLF': 4 },
];
const PROVENANCES = ['01000', '01000', '01000', '01440', '01440', '69003', '71000', 'NL', 'CH', undefined];
/** The hours of UTC at which parties come. Afternoons are busier. */
const HOURS = [8.5, 9, 9.5, 10.5, 11.5, 12, 12.3, 12.6, 13, 13.4, 13.8, 14.2, 15];
const LESSON = { sku: 'ACT-AQUAGYM', minutes: 10 * 60, hour: 8.2 };
const LAST_HOUR = 16.9;
const CHEQUE = 'cheque';

/** Something that happens at an hour of UTC. */
export type Happening = [hour: number, happen: () => void];

function diceOf(day: number): (sides: number) => number {
  let state = day;
  return (sides) => {
    state = (Math.imul(state, 1_103_515_245) + 12_345) >>> 0;
    return (state >>> 8) % sides;
  };
}

/** A sale, and its visitors' way in. Returns their way out. */
export function receive(
  { core, payments }: App,
  basket: Basket,
  offerFor: (total: number) => Offer,
): () => void {
  const saleId = openSale(core, 'till', basket);
  pay(core, payments, loadSale(core.store, saleId), offerFor(price(basket).total));
  const tickets = ticketsOf(core.store, saleId);
  const pass = (way: 'entry' | 'exit'): void => {
    for (const { id: ticketId, entries, scope } of tickets)
      notePassage(core, movementNow(core, { way, ticketId, entries, heads: scope?.heads ?? 1 }));
  };
  pass('entry');
  return () => pass('exit');
}

function basketOf({ core }: App, quantities: Quantities, visit?: Visit): Basket {
  return Object.entries(quantities).reduce<Basket>(
    (basket, [sku, quantity]) => {
      const product = productBySku(core.store, sku);
      return product ? addItem(basket, itemOf(product, visit), quantity).basket : basket;
    },
    { lines: [], discount: null },
  );
}

/** A party that comes at an hour, and stays for so many. */
export function stay(hour: number, hours: number, come: () => () => void): Happening[] {
  let leave = (): void => {};
  const arrive = (): void => {
    leave = come();
  };
  return [
    [hour, arrive],
    [Math.min(LAST_HOUR, hour + hours), () => leave()],
  ];
}

/** One day's parties. `busy` is how many come on a weekday. */
export function visitorsOfDay(app: App, busy: number): Happening[] {
  const day = calendarDay(app.core);
  const roll = diceOf(day);
  const isWeekend = weekdayOf(day) >= 5;
  function offerFor(total: number): Offer {
    const way = roll(20);
    if (way === 0)
      return {
        method: 'own',
        tender: CHEQUE,
        pieces: [{ value: total, reference: String(1_000_000 + roll(9_000_000)) }],
      };
    return way < 7 ? { method: 'cash', handed: total } : { method: 'card-manual' };
  }
  const parties = Array.from({ length: (isWeekend ? 2 * busy : busy) + roll(3) }, () => {
    const basket = {
      ...basketOf(app, PARTIES[roll(PARTIES.length)] ?? {}),
      provenance: PROVENANCES[roll(PROVENANCES.length)],
    };
    return stay(HOURS[roll(HOURS.length)] ?? 12, 2 + roll(3), () => receive(app, basket, offerFor));
  });
  // The past needs no word from the hub, so its places count as booked.
  const places = 4 + roll(9);
  const visit = { day, slot: { minutes: LESSON.minutes, before: 30, after: 24 * 60 }, booked: places };
  const lesson = stay(LESSON.hour, 1, () =>
    receive(app, basketOf(app, { [LESSON.sku]: places }, visit), offerFor),
  );
  return [...parties.flat(), ...lesson];
}
