import type { Result } from '../../../shared/contract/commands.ts';
import type { PastSale } from '../../../shared/contract/views.ts';
import { entryOf, type JournalEntry, SHOP_OPERATOR } from '../../../shared/journal/entries.ts';
import { sum } from '../../../shared/money.ts';
import type { Asked } from '../../../shared/site/calls.ts';
import type { FoundSale } from '../../../shared/site/office-calls.ts';
import type { Store } from '../../platform/store/store.ts';
import { createPace } from '../../platform/system/long-work.ts';
import { refundsElsewhere } from '../../selling/refunds/elsewhere.ts';
import { refundsOf } from '../../selling/refunds/refunds.ts';
import { isOwnSale } from '../../selling/sales/sales.ts';
import type { SiteLink } from '../../site/link.ts';
import { loadMembership } from '../../site/membership.ts';
import { nullIfRefused, readFromHub } from '../../site/reading.ts';
import { terminalName } from '../../site/roster.ts';
import { aboutBasket, type Dated, findOwnSales, listOf, saleKnownHere } from './search.ts';

// The hub has every terminal's sales, but this terminal knows its own better: their latest refunds, the tickets that
// are still to collect, and the sales that it has not sent yet. So a search puts the two together.

const newestFirst = (a: Dated, b: Dated): number => b.day - a.day || b.sale.at - a.sale.at;
const units = (lines: { quantity: number }[]): number => sum(lines.map(({ quantity }) => quantity));

export async function searchSite(
  store: Store,
  site: SiteLink,
  search: Asked<'sales.find'>,
): Promise<Result<'history.search'>> {
  const found = await readFromHub(site, 'sales.find', search).catch(nullIfRefused);
  const { id: ownId } = loadMembership(store);
  const own =
    !found || (search.terminal ?? ownId) === ownId ? findOwnSales(store, search) : { named: [], latest: [] };
  const ownName = terminalName(site, ownId);
  const pace = createPace();

  async function merged(list: 'named' | 'latest'): Promise<Dated[]> {
    const sales = new Map<string, Dated>();
    for (const { day, sale } of own[list]) sales.set(sale.id, { day, sale: { ...sale, terminal: ownName } });
    for (const each of found?.[list] ?? []) {
      const sale = pastSaleOf(store, each);
      if (sale)
        sales.set(sale.id, { day: each.day, sale: { ...sale, terminal: terminalName(site, each.terminal) } });
      if (pace.due()) await pace.pause();
    }
    return [...sales.values()].sort(newestFirst);
  }

  const [named, latest] = [await merged('named'), await merged('latest')];
  return { sales: listOf({ named, latest: latest.slice(0, search.latest?.count) }), cutOff: !found };
}

/** The part of a refund that its till has journalled as gone back. A row marked `stuck` undoes an earlier one. */
function returnedOf(later: JournalEntry[], refundId: string): number {
  return sum(
    later.map(({ kind, entry }) =>
      kind === 'give-back' && entry.refundId === refundId
        ? entry.amount * (entry.status === 'stuck' ? -1 : 1)
        : 0,
    ),
  );
}

function pastSaleOf(store: Store, { rows }: FoundSale): PastSale | null {
  const [ending, ...later] = rows.map(entryOf);
  if (ending?.kind !== 'sale' && ending?.kind !== 'abandon') return null;
  const { saleId: id, environment, reference, basket } = ending.entry;
  const here = saleKnownHere(store, id);
  const copied = new Set(refundsElsewhere(store, id).map(({ refundId }) => refundId));
  const madeHere = refundsOf(store, id).filter(({ refundId }) => !copied.has(refundId));
  const others = later
    .flatMap(({ kind, entry }) => (kind === 'refund' ? [entry] : []))
    .filter((refund) => !madeHere.some(({ refundId }) => refundId === refund.refundId));
  const refunds = [...madeHere, ...others];
  const refunded = sum(refunds.map(({ total }) => total));
  const onItsWay = sum(others.map(({ refundId, total }) => total - returnedOf(later, refundId)));
  const own = isOwnSale(store, id);
  return {
    ...{ id, environment, reference, ...aboutBasket(basket) },
    number: ending.kind === 'sale' ? ending.entry.number : null,
    at: (own ? here?.at : null) ?? rows[0]?.at ?? 0,
    refunded,
    refundPending: (here?.refundPending ?? 0) + onItsWay,
    refundFailed: here?.refundFailed ?? 0,
    refundable: refunded < basket.total || units(refunds.flatMap(({ lines }) => lines)) < units(basket.lines),
    ticketsToCollect: here?.ticketsToCollect ?? 0,
    ...(!own && { elsewhere: true }),
    ...(ending.entry.operator === SHOP_OPERATOR && { online: true }),
  };
}
