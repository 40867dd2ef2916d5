import { type Badge, type Balance, keyOf, type Posting } from '../../../shared/purse.ts';
import type { Environment } from '../../../shared/sale-record.ts';
import type { Answered, Asked } from '../../../shared/site/calls.ts';
import { IMPORTED_ASKED_MAX } from '../../../shared/site/purses.ts';
import type { Store } from '../../platform/store/store.ts';
import { badgeWritten } from '../badges/reading.ts';
import { productByBarcode } from '../catalog/products.ts';
import type { Holder } from './holders.ts';
import type { CustomerRow } from './row.ts';

/** One card of the file, with what all its rows put on it. */
export interface FileCard {
  badge: Badge;
  /** The first row that has it. */
  row: number;
  holder: Holder | undefined;
  blocked: boolean;
  balances: Balance[];
}

export function cardsAmong(
  store: Store,
  environment: Environment,
  rows: CustomerRow[],
  holders: Holder[],
): FileCard[] {
  const holderOf = new Map(holders.flatMap((holder) => holder.rows.map((row) => [row, holder])));
  const cards = new Map<string, FileCard>();
  for (const row of rows) {
    if (row.card === null) continue;
    const [badge, holder] = [badgeWritten(row.card, environment), holderOf.get(row)];
    const card = cards.get(badge.id) ?? { badge, row: row.number, holder, blocked: false, balances: [] };
    const product = productByBarcode(store, [row.card]);
    const isRepeated = row.balances.some(({ of }) =>
      card.balances.some((held) => keyOf(held.of) === keyOf(of)),
    );
    if (product) row.fault('card', 'card-is-barcode', product.name);
    else if (holder && card.holder && holder !== card.holder)
      row.fault('card', 'card-two-holders', String(card.row));
    else if (isRepeated) row.fault('card', 'card-repeated', String(card.row));
    const balances = [...card.balances, ...row.balances];
    cards.set(badge.id, {
      ...card,
      holder: card.holder ?? holder,
      blocked: card.blocked || row.blocked,
      balances,
    });
  }
  return [...cards.values()];
}

export type AskImported = (input: Asked<'purse.imported'>) => Promise<Answered<'purse.imported'>>;

/** What earlier imports have put on these cards, by the badge's id. Only the hub has every terminal's. */
export async function importedOn(cards: FileCard[], ask: AskImported): Promise<Map<string, Posting[]>> {
  const ids = cards.filter(({ balances }) => balances.length > 0).map(({ badge }) => badge.id);
  const postings: Posting[] = [];
  for (let from = 0; from < ids.length; from += IMPORTED_ASKED_MAX)
    postings.push(...(await ask({ badges: ids.slice(from, from + IMPORTED_ASKED_MAX) })));
  return Map.groupBy(postings, ({ badge }) => badge.id);
}

/** Its id names only the card and the tariff, so the ledger takes it once, even from two tills at once. */
export function importPosting(
  badge: Badge,
  { of, left }: Balance,
  when: Pick<Posting, 'at' | 'day'>,
): Posting {
  return { id: `import ${badge.id} ${keyOf(of)}`, kind: 'imported', badge, of, amount: left, ...when };
}

/** A pass's amount is its days from the day of its import, so it is its end that is compared. */
export function isSameCredit(a: Posting, b: Posting): boolean {
  const worth = ({ of, amount, day }: Posting): number => (of.unit === 'days' ? day + amount : amount);
  return a.id === b.id && worth(a) === worth(b);
}
