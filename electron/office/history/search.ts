import type { Input } from '../../../shared/contract/commands.ts';
import type { PastSale } from '../../../shared/contract/views.ts';
import { type Currency, parseMoney, sum } from '../../../shared/money.ts';
import type { GiveBackStatus } from '../../../shared/payment.ts';
import type { PricedBasket } from '../../../shared/pricing.ts';
import { readReceiptCode } from '../../../shared/receipt-code.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { Asked } from '../../../shared/site/calls.ts';
import type { Books } from '../../platform/core/core.ts';
import type { Store } from '../../platform/store/store.ts';
import { digestOfEmail } from '../../platform/system/site-secrets.ts';
import { refundsElsewhere } from '../../selling/refunds/elsewhere.ts';
import { isRefundedWhole } from '../../selling/refunds/refunds.ts';
import { summarise } from '../../selling/sales/basket.ts';
import { claimedId } from '../../selling/tickets/code.ts';

const LATEST = 30;

const refundsThatAre = (status: GiveBackStatus): string =>
  `(SELECT total(amount) FROM attempts CROSS JOIN give_backs ON attempt_id = attempts.id
    WHERE sale_id = sales.id AND reason = 'refund' AND give_backs.status = '${status}')`;

const SELECT = `SELECT id, number, environment, reference, day, ended_at AS at, basket,
  (SELECT total(body ->> 'total') FROM refunds JOIN journal ON seq = refunds.journal_seq WHERE sale_id = sales.id) AS refunded,
  ${refundsThatAre('owed')} AS refundPending, ${refundsThatAre('stuck')} AS refundFailed,
  (SELECT count(*) FROM undelivered_tickets WHERE sale_id = sales.id) AS ticketsToCollect FROM sales`;

type Row = Omit<PastSale, 'summary' | 'total' | 'hasTickets' | 'refundable'> & {
  basket: string;
  day: number;
};
type Condition = [sql: string, ...values: (string | number)[]];

type Search = Asked<'sales.find'>;

/** Reads a query that names one sale, such as by its receipt, ticket or reference. */
function namedBy(query: string): Search['named'] {
  const idStart = readReceiptCode(query);
  if (idStart !== null) return { idStart };
  const ticketId = claimedId(query);
  if (ticketId !== null) return { ticketId };
  // A reference of ours has no O, I or L, so whoever types one has read a digit.
  const ours = query
    .toUpperCase()
    .replace(/[ -]/g, '')
    .replaceAll('O', '0')
    .replace(/[IL]/g, '1')
    .replace(/^.{5}/, '$&-');
  const number = Number(/^(?:n[°o]? ?|#)?(\d{1,12})$/i.exec(query)?.[1] ?? 0);
  return { number, references: [query, ours], ...(query.includes('@') && { buyer: digestOfEmail(query) }) };
}

function named({ idStart, ticketId, number = 0, references = [] }: Search['named']): Condition {
  if (idStart) return ['id BETWEEN ? AND ?', idStart, `${idStart}g`];
  if (ticketId) return ['id = (SELECT sale_id FROM tickets WHERE id = ?)', ticketId];
  return [`(number = ? OR reference IN (${references.map(() => '?')}))`, number, ...references];
}

function amountIn(query: string, currency: Currency): number | null {
  try {
    return parseMoney(query, currency);
  } catch (error) {
    if (error instanceof Refusal) return null;
    throw error;
  }
}

function allOf(conditions: Condition[]): Condition {
  return [conditions.map(([sql]) => sql).join(' AND '), ...conditions.flatMap(([, ...values]) => values)];
}

/** Each combination of filters has an index in this order, so no search reads more sales than it shows. */
function latest({ from, until, tender, total, count }: NonNullable<Search['latest']>): Condition {
  const byTender = tender && tender !== 'abandoned';
  const [filters, ...values] = allOf([
    byTender ? ['kind = ?', tender] : ['status = ?', tender ?? 'completed'],
    ['day BETWEEN ? AND ?', from ?? 0, until ?? Number.MAX_SAFE_INTEGER],
    total === null ? ['TRUE'] : ['total = ?', total],
  ]);
  const newest = (last: string): string => `ORDER BY day DESC, ended_at DESC, ${last} DESC`;
  const sql = byTender
    ? `number IN (SELECT number FROM sales_by_tender WHERE ${filters} ${newest('number')} LIMIT ?) ${newest('number')}`
    : `${filters} ${newest('rowid')} LIMIT ?`;
  return [sql, ...values, count];
}

/** What was typed and chosen, as this terminal's books and the hub both take it. */
export function readSearch({ settings }: Books, input: Input<'history.find'>): Search {
  const { query, from = null, until = null, tender = null, count = LATEST, terminal = null } = input;
  const total = amountIn(query, settings.shop.currency);
  return {
    terminal,
    named: query === '' ? {} : namedBy(query),
    latest: query === '' || total !== null ? { from, until, tender, total, count } : null,
  };
}

/** A sale, with the trading day by which it is sorted. */
export interface Dated {
  day: number;
  sale: PastSale;
}

function select(store: Store, [sql, ...values]: Condition): Dated[] {
  return store.all<Row>(`${SELECT} WHERE ${sql}`, ...values).map(({ basket, day, ...sale }) => {
    const priced: PricedBasket = JSON.parse(basket);
    const refunded = sale.refunded + sum(refundsElsewhere(store, sale.id).map(({ total }) => total));
    const refundable = refunded < priced.total || !isRefundedWhole(store, { id: sale.id, basket: priced });
    return { day, sale: { ...sale, ...aboutBasket(priced), refunded, refundable } };
  });
}

export function aboutBasket(
  basket: PricedBasket,
): Pick<PastSale, 'summary' | 'total' | 'hasTickets' | 'hasPlaces' | 'organisation'> {
  return {
    summary: summarise(basket),
    total: basket.total,
    hasTickets: basket.lines.some((line) => line.ticket),
    ...(basket.lines.some((line) => line.visit?.slot) && { hasPlaces: true }),
    ...(basket.organisation && { organisation: basket.organisation.name }),
  };
}

const OWN: Condition = ["status <> 'open' AND origin <> 'elsewhere'"];

/** Finds this terminal's sale that the query names, and its latest that match the filters and any amount typed. */
export function findOwnSales(store: Store, search: Search): Record<'named' | 'latest', Dated[]> {
  return {
    named: Object.keys(search.named).length > 0 ? select(store, allOf([named(search.named), OWN])) : [],
    latest: search.latest ? select(store, latest(search.latest)) : [],
  };
}

/** What this terminal's books say of a sale, be it its own or a copy that it made in order to refund it. */
export function saleKnownHere(store: Store, saleId: string): PastSale | undefined {
  return select(store, ['id = ?', saleId])[0]?.sale;
}

/** Those that were named come first, and none comes twice. */
export function listOf({ named, latest }: Record<'named' | 'latest', Dated[]>): PastSale[] {
  return [...new Map([...named, ...latest].map(({ sale }) => [sale.id, sale])).values()];
}

/** Searches this terminal's books alone. */
export function findSales(books: Books, input: Input<'history.find'>): PastSale[] {
  return listOf(findOwnSales(books.store, readSearch(books, input)));
}
