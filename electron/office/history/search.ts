import type { Input } from '../../../shared/contract/commands.ts';
import type { PastSale } from '../../../shared/contract/views.ts';
import { type Currency, parseMoney } from '../../../shared/money.ts';
import type { GiveBackStatus } from '../../../shared/payment.ts';
import type { PricedBasket } from '../../../shared/pricing.ts';
import { readReceiptCode } from '../../../shared/receipt-code.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { Books } from '../../platform/core/core.ts';
import { isRefundedWhole } from '../../selling/refunds/refunds.ts';
import { summarise } from '../../selling/sales/basket.ts';
import { claimedId } from '../../selling/tickets/code.ts';

const LATEST = 30;

const refundsThatAre = (status: GiveBackStatus): string =>
  `(SELECT total(amount) FROM attempts CROSS JOIN give_backs ON attempt_id = attempts.id
    WHERE sale_id = sales.id AND reason = 'refund' AND give_backs.status = '${status}')`;

const SELECT = `SELECT id, number, environment, reference, ended_at AS at, basket,
  (SELECT total(body ->> 'total') FROM refunds JOIN journal ON seq = refunds.journal_seq WHERE sale_id = sales.id) AS refunded,
  ${refundsThatAre('owed')} AS refundPending, ${refundsThatAre('stuck')} AS refundFailed,
  (SELECT count(*) FROM undelivered_tickets WHERE sale_id = sales.id) AS ticketsToCollect FROM sales`;

type Row = Omit<PastSale, 'summary' | 'total' | 'hasTickets' | 'refundable'> & { basket: string };
type Condition = [sql: string, ...values: (string | number)[]];

/** The SQL condition for a search that names one sale, such as by its receipt, ticket or reference. */
function namedBy(query: string): Condition {
  const idStart = readReceiptCode(query);
  if (idStart !== null) return ['id BETWEEN ? AND ?', idStart, `${idStart}g`];
  const ticketId = claimedId(query);
  if (ticketId !== null) return ['id = (SELECT sale_id FROM tickets WHERE id = ?)', ticketId];
  // A reference of ours has no O, I or L, so whoever types one has read a digit.
  const ours = query
    .toUpperCase()
    .replace(/[ -]/g, '')
    .replaceAll('O', '0')
    .replace(/[IL]/g, '1')
    .replace(/^.{5}/, '$&-');
  const number = Number(/^(?:n[°o]? ?|#)?(\d{1,12})$/i.exec(query)?.[1] ?? 0);
  return ['(number = ? OR reference IN (?, ?))', number, query, ours];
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
function latest(search: Input<'history.find'>, amount: number | null): Condition {
  const { from, until, tender, count = LATEST } = search;
  const byTender = tender && tender !== 'abandoned';
  const [filters, ...values] = allOf([
    byTender ? ['kind = ?', tender] : ['status = ?', tender ?? 'completed'],
    ['day BETWEEN ? AND ?', from ?? 0, until ?? Number.MAX_SAFE_INTEGER],
    amount === null ? ['TRUE'] : ['total = ?', amount],
  ]);
  const newest = (last: string): string => `ORDER BY day DESC, ended_at DESC, ${last} DESC`;
  const sql = byTender
    ? `number IN (SELECT number FROM sales_by_tender WHERE ${filters} ${newest('number')} LIMIT ?) ${newest('number')}`
    : `${filters} ${newest('rowid')} LIMIT ?`;
  return [sql, ...values, count];
}

/** Finds the sale that the query names, then the latest that match the filters and any amount typed. */
export function findSales({ store, settings }: Books, search: Input<'history.find'>): PastSale[] {
  const { query } = search;
  const select = ([sql, ...values]: Condition): Row[] => store.all(`${SELECT} WHERE ${sql}`, ...values);
  const amount = amountIn(query, settings.shop.currency);
  const rows = [
    ...(query === '' ? [] : select(allOf([namedBy(query), ["status <> 'open' AND origin <> 'elsewhere'"]]))),
    ...(query === '' || amount !== null ? select(latest(search, amount)) : []),
  ];
  return [...new Map(rows.map((row) => [row.id, row])).values()].map(({ basket, ...sale }) => {
    const priced: PricedBasket = JSON.parse(basket);
    return {
      ...sale,
      summary: summarise(priced),
      total: priced.total,
      refundable: sale.refunded < priced.total || !isRefundedWhole(store, { id: sale.id, basket: priced }),
      hasTickets: priced.lines.some((line) => line.ticket),
    };
  });
}
