import type { PastSale } from '../../shared/contract/views.ts';
import type { PricedBasket } from '../../shared/pricing.ts';
import { oneLine } from '../../shared/text.ts';
import type { Topic } from '../core.ts';
import type { Store } from '../store/store.ts';
import { summarise } from './basket.ts';

const LATEST = 30;

const SELECT = `SELECT id, number, reference, at, basket, (
    SELECT total(body ->> 'total') FROM refunds JOIN journal ON seq = refunds.journal_seq WHERE sale_id = sales.id
  ) AS refunded FROM sales JOIN journal ON seq = journal_seq`;

type Row = Omit<PastSale, 'summary' | 'total' | 'hasTickets'> & { basket: string };

/** The latest sales, or the one whose receipt number or reference is given. */
function find(store: Store, query: string): Row[] {
  if (query === '')
    return store.all(`${SELECT} WHERE number IS NOT NULL ORDER BY number DESC LIMIT ${LATEST}`);
  // A reference of ours has no O, I or L, so whoever types one has read a digit.
  const ours = query
    .toUpperCase()
    .replace(/[ -]/g, '')
    .replaceAll('O', '0')
    .replace(/[IL]/g, '1')
    .replace(/^.{5}/, '$&-');
  const number = Number(/^(?:n[°o]? ?|#)?(\d{1,12})$/i.exec(query)?.[1] ?? 0);
  return store.all(`${SELECT} WHERE number = ? OR reference IN (?, ?)`, number, query, ours);
}

export function historyCommands(store: Store): Topic<'history'> {
  return {
    'history.find': ({ query }) =>
      find(store, oneLine(query)).map(({ basket, ...sale }) => {
        const priced: PricedBasket = JSON.parse(basket);
        return {
          ...sale,
          summary: summarise(priced),
          total: priced.total,
          hasTickets: priced.lines.some((line) => line.ticket),
        };
      }),
  };
}
