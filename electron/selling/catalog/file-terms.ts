import type { Product } from '../../../shared/product.ts';
import { CREDIT_MAX, type CreditTerms } from '../../../shared/purse.ts';
import type { StockTerms } from '../../../shared/stock.ts';
import type { SubscriptionTerms } from '../../../shared/subscription.ts';
import { TICKET_ZONES_MAX, type TicketTerms } from '../../../shared/ticket.ts';
import type { FixedField } from './file-columns.ts';
import { Conflict } from './file-money.ts';
import type { RowValues } from './file-row.ts';
import { idOf, LIST_SEPARATOR, type Name, type SiteNames } from './file-site.ts';

// Each function here applies a row's cells to one part of a product, and throws a `Conflict` if they do not agree.

export const VALIDITY = ['admissions', 'entries', 'days', 'from', 'until'] as const;

/** An empty cell clears a value, and a missing column keeps it. */
export function given<Value>(cell: Value | null | undefined, kept: Value | null | undefined): Value | null {
  return (cell === undefined ? kept : cell) ?? null;
}

/** The same for a field that is left out when it has no value. */
export function put<Whole, Key extends keyof Whole>(
  whole: Whole,
  key: Key,
  cell: Whole[Key] | null | undefined,
): void {
  if (cell === null) delete whole[key];
  else if (cell !== undefined) whole[key] = cell;
}

export function refuseFilled(values: RowValues, fields: readonly FixedField[]): void {
  const filled = fields.find((field) => values[field] != null && values[field] !== false);
  if (filled) throw new Conflict(filled, 'terms-conflict');
}

/** An id that the product has already is kept, even if the site has since removed what it names. */
function idIn(field: FixedField, text: string, known: Name[], held: (string | undefined)[]): string {
  const id = idOf(known, text) ?? held.find((one) => one === text);
  if (id === undefined) throw new Conflict(field, 'name-unknown', text);
  return id;
}

function putAccess(terms: TicketTerms | CreditTerms, { zones, proof }: RowValues, site: SiteNames): void {
  put(terms, 'proof', proof);
  if (!zones) {
    if (terms.zones?.length) put(terms, 'zones', zones === null ? null : undefined);
    return;
  }
  const names = zones
    .split(LIST_SEPARATOR)
    .map((name) => name.trim())
    .filter(Boolean);
  terms.zones = [...new Set(names.map((name) => idIn('zones', name, site.zones, terms.zones ?? [])))];
  if (terms.zones.length > TICKET_ZONES_MAX) throw new Conflict('zones', 'terms-conflict');
}

export function ticketOf(values: RowValues, before: TicketTerms | null, site: SiteNames): TicketTerms | null {
  const hasTerms = VALIDITY.some((term) => values[term] != null);
  if (values.ticket === false && hasTerms) throw new Conflict('ticket', 'terms-without-ticket');
  if (values.ticket !== undefined && !values.ticket && !hasTerms) return null;

  const [admissions = null, entries = null, days = null, from = null, until = null] = VALIDITY.map((term) =>
    given(values[term], before?.[term]),
  );
  const unlimited = entries === null && days === null && until === null;
  if (unlimited && admissions === null && from === null && !values.ticket) return null;
  if (days !== null && until !== null) throw new Conflict(values.until ? 'until' : 'days', 'days-and-until');
  if (from !== null && until !== null && from > until)
    throw new Conflict(values.until ? 'until' : 'from', 'ends-before-start');
  const ticket: TicketTerms = {
    ...before,
    admissions: admissions ?? 1,
    entries: unlimited ? 1 : entries,
    days: unlimited ? 1 : days,
    from,
    until,
  };
  const { activity, returns } = values;
  putAccess(ticket, values, site);
  put(ticket, 'activity', activity && idIn('activity', activity, site.activities, [before?.activity]));
  if (returns || ticket.returns) put(ticket, 'returns', returns === false ? null : returns);
  if (ticket.activity && ticket.entries !== 1)
    throw new Conflict(activity ? 'activity' : 'entries', 'activity-one-entry');
  return ticket;
}

export function creditOf(values: RowValues, before: Product['credit'], site: SiteNames): CreditTerms | null {
  const unit = given(values.creditUnit, before?.unit);
  if (unit === null) {
    refuseFilled(values, ['creditAmount', 'missedExit']);
    return null;
  }
  const amount = given(values.creditAmount, unit === before?.unit ? before.amount : null);
  if (unit === 'money' && amount !== null) throw new Conflict('creditAmount', 'terms-conflict');
  if (unit !== 'money' && (amount === null || amount > CREDIT_MAX[unit]))
    throw new Conflict(
      'creditAmount' in values ? 'creditAmount' : 'creditUnit',
      amount ? 'number-invalid' : 'terms-conflict',
      String(CREDIT_MAX[unit]),
    );
  const credit: CreditTerms = { ...before, unit, amount };
  put(credit, 'missedExit', values.missedExit);
  putAccess(credit, values, site);
  return credit;
}

export function subscriptionOf(values: RowValues, before: Product['subscription']): SubscriptionTerms | null {
  const rhythm = given(values.rhythm, before?.rhythm);
  if (rhythm === null) {
    refuseFilled(values, ['payments', 'firstAmount', 'firstCount']);
    return null;
  }
  const count = given(values.payments, before?.count);
  const [amount, times] = [
    given(values.firstAmount, before?.first?.amount),
    given(values.firstCount, before?.first?.count),
  ];
  if (count === 1) throw new Conflict('payments', 'terms-conflict');
  if ((amount === null) !== (times === null))
    throw new Conflict(amount === null ? 'firstCount' : 'firstAmount', 'terms-conflict');
  return { rhythm, count, first: amount === null || times === null ? null : { amount, count: times } };
}

export function stockOf(values: RowValues, before: Product['stock']): StockTerms | null {
  if (values.stocked === false) refuseFilled(values, ['cost', 'alertAt']);
  const kept = given(values.stocked, !!before) || values.cost != null || values.alertAt != null;
  return kept
    ? { ...before, cost: given(values.cost, before?.cost), alertAt: given(values.alertAt, before?.alertAt) }
    : null;
}
