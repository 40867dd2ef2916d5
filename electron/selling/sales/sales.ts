import { KIOSK_OPERATOR, SHOP_OPERATOR } from '../../../shared/journal/entries.ts';
import { isChequeVacances } from '../../../shared/means.ts';
import { spread, sum } from '../../../shared/money.ts';
import type { Tender } from '../../../shared/payment.ts';
import {
  type Basket,
  giftsAmong,
  type PricedBasket,
  type PricedLine,
  price,
} from '../../../shared/pricing.ts';
import { isGift } from '../../../shared/purse.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { Environment } from '../../../shared/sale-record.ts';
import { idsOf, roomOn } from '../../../shared/tenders/room.ts';
import { tillEnvironment } from '../../books/day/day.ts';
import { type Attempt, attemptsOf, type Origin, tendersOf } from '../../payments/attempts.ts';
import type { DepositNotes } from '../../payments/captures.ts';
import type { LyraNotes } from '../../payments/lyra/notes.ts';
import { isAwaited } from '../../payments/machine.ts';
import type { Core } from '../../platform/core/core.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import type { Store } from '../../platform/store/store.ts';
import { holdingOf } from '../slots/places.ts';
import { holderOf, releaseUses } from './promotions.ts';
import { withoutVat } from './quoting.ts';
import { basketText, readBasket } from './stored-basket.ts';

interface Row {
  id: string;
  /** The reference that people quote, and by which ANCV knows the order. */
  reference: string;
  origin: Origin;
  environment: Environment;
  status: 'open' | 'completed' | 'abandoned';
  createdAt: number;
  basket: string;
  /** The receipt's number. It is set, with `journalSeq`, when the sale is completed. */
  number: number | null;
  journalSeq: number | null;
  /** How many receipts were asked for. */
  prints: number;
  /** 1 if the sale was being taken as a deposit when it was last put aside. */
  parkedAsDeposit: number;
}

/** An attempt with every note that a provider, a deposit or a subscription may have put on it. */
export type SaleAttempt = Attempt<LyraNotes & DepositNotes>;

/** A sale with all that follows from its payments. */
export interface Sale extends Omit<Row, 'basket'> {
  basket: PricedBasket;
  attempts: SaleAttempt[];
  tenders: Tender[];
  /** The attempt that the sale is waiting for. There is never more than one. */
  awaited: SaleAttempt | null;
  /** « Reste dû »: the total less what was confirmed, never less what was asked. */
  remaining: number;
  eligibleRemaining: number;
  /** The part of the remainder that is not gift cards. Neither Chèque-Vacances nor another gift card can pay more. */
  goodsRemaining: number;
}

const SELECT = `SELECT id, reference, origin, environment, status, created_at AS createdAt, basket, number,
  journal_seq AS journalSeq, prints, parked_as_deposit AS parkedAsDeposit FROM sales`;

function fromRow(store: Store, row: Row): Sale {
  const basket = readBasket(row.basket);
  const attempts = attemptsOf(store, row.id);
  const tenders = tendersOf(attempts);
  const remaining = basket.total - paidBy(tenders);
  const eligibleLeft =
    basket.eligibleTotal - paidBy(tenders.filter((tender) => isChequeVacances(tender.method)));
  const prepaid = tenders.filter(({ method }) => method === 'balance' || isChequeVacances(method));
  // A merchant's tender that pays for only some lines leaves less of those to the others.
  const isShared = tenders.some(({ proof }) => proof.own?.lineIds);
  const roomFor = (test: (line: PricedLine) => boolean): number =>
    isShared ? roomOn(idsOf(basket.lines.filter(test)), basket.lines, tenders) : remaining;
  const goodsLeft = basket.total - giftsAmong(basket.lines) - paidBy(prepaid);
  const goodsRemaining = Math.min(
    goodsLeft,
    roomFor((line) => !isGift(line)),
  );
  const awaited = attempts.find(isAwaited) ?? null;
  return {
    ...row,
    basket,
    attempts,
    tenders,
    awaited,
    remaining,
    goodsRemaining,
    eligibleRemaining: Math.min(
      goodsRemaining,
      eligibleLeft,
      roomFor((line) => line.ancvEligible),
    ),
  };
}

function paidBy(tenders: Tender[]): number {
  return sum(tenders.map((tender) => tender.amount));
}

export function loadSale(store: Store, id: string): Sale {
  const row = store.get<Row>(`${SELECT} WHERE id = ?`, id);
  if (!row) throw new Refusal('not-found');
  return fromRow(store, row);
}

/** Whether this terminal made the sale, rather than copied it or never heard of it. */
export function isOwnSale(store: Store, id: string): boolean {
  return !!store.get("SELECT 1 FROM sales WHERE id = ? AND origin <> 'elsewhere'", id);
}

export function saleByReference(store: Store, reference: string): Sale | null {
  const row = store.get<Row>(`${SELECT} WHERE reference = ?`, reference);
  return row ? fromRow(store, row) : null;
}

/**
 * Open sales that someone must come back to. One from the command line that holds no money is left out: its
 * script alone knows whether it will try again. A kiosk ends its own, and « Suivi » lists requests and deposits.
 * The latest are returned, oldest first.
 */
export function unfinishedSales(
  store: Store,
  environment: Environment,
  exceptId: string | null,
  most = Infinity,
): Sale[] {
  const latest = (index: string, which: string): Row[] =>
    store
      .all<Row>(
        `${SELECT} INDEXED BY ${index} WHERE status = 'open' AND ${which} AND environment = ? AND id IS NOT ? ORDER BY created_at DESC, rowid DESC LIMIT ?`,
        environment,
        exceptId,
        Number.isFinite(most) ? most : -1,
      )
      .toReversed();
  const scripts = ['awaited', 'held'].flatMap((money) =>
    latest('open_sales_with_money', `origin = 'command-line' AND money = '${money}'`),
  );
  return [...latest('open_sales_by_origin', "origin = 'till'"), ...scripts]
    .sort((a, b) => a.createdAt - b.createdAt)
    .slice(-most)
    .map((row) => fromRow(store, row));
}

/** The ids of open sales that are partly paid. */
export function salesHoldingMoney(store: Store): string[] {
  return store
    .tuples<[string]>(
      "SELECT id FROM sales WHERE status = 'open' AND money = 'held' AND environment <> 'training' ORDER BY created_at",
    )
    .flat();
}

/** The oldest partly paid sales, less the requests and the deposits that « Suivi » lists. */
export function partlyPaidSales(store: Store, most: number): string[] {
  return (['till', 'kiosk', 'command-line', 'subscription'] satisfies Origin[]).flatMap((origin) =>
    store
      .tuples<[string]>(
        `SELECT id FROM sales INDEXED BY open_sales_with_money WHERE status = 'open' AND origin = ? AND money = 'held'
         AND environment <> 'training' ORDER BY created_at LIMIT ?`,
        origin,
        most,
      )
      .flat(),
  );
}

export function lastCompleted(store: Store): { id: string; number: number } | null {
  return (
    store.get('SELECT id, number FROM sales WHERE number IS NOT NULL ORDER BY number DESC LIMIT 1') ?? null
  );
}

/** Returns the new sale's id. */
export function openSale(core: Core, origin: Origin, basket: Basket, reference?: string): string {
  const id = core.newId();
  core.store.run(
    "INSERT INTO sales (id, reference, origin, environment, status, created_at, basket) VALUES (?, ?, ?, ?, 'open', ?, ?)",
    id,
    reference ?? newReference(core),
    origin,
    origin === 'till' ? tillEnvironment(core) : environmentOf(core.settings),
    core.clock.now(),
    basketText(price(withoutVat(core, basket))),
  );
  return id;
}

export function isFollowed({ origin }: Sale): boolean {
  return origin === 'request' || origin === 'deposit';
}

export const SUBSCRIPTION_OPERATOR = 'Abonnement';

/** Who takes money for a sale now. A visitor's sale is nobody's, whoever is signed in. */
export function operatorOf(core: Core, origin: Origin): string {
  if (origin === 'shop') return SHOP_OPERATOR;
  return origin === 'kiosk' ? KIOSK_OPERATOR : core.operator();
}

/** Ends a sale. `day` is the trading day of its row in the journal. */
export function endSale(core: Core, sale: Sale, status: 'completed' | 'abandoned', day: number): void {
  core.store.run(
    'UPDATE sales SET status = ?, ended_at = ?, day = ?, total = ? WHERE id = ?',
    status,
    core.clock.now(),
    day,
    sale.basket.total,
    sale.id,
  );
  core.queue.hurry('places', holdingOf(sale).holder);
  // A kiosk's visitor keeps their code when they go back to change their basket.
  if (sale.basket.promotion && (status === 'completed' || sale.origin !== 'kiosk'))
    releaseUses(core.store, holderOf(sale));
}

/** A basket cannot change under a payment: what was asked must still be owed when it arrives. */
export function requireUnpaid(sale: Sale): void {
  if (sale.status !== 'open') throw new Refusal('stale');
  if (sale.awaited) throw new Refusal('payment-in-progress');
  if (sale.tenders.length > 0) throw new Refusal('basket-locked');
}

export function noteParking(store: Store, saleId: string, asDeposit: boolean): void {
  store.run('UPDATE sales SET parked_as_deposit = ? WHERE id = ?', Number(asDeposit), saleId);
}

export function saveBasket(store: Store, sale: Sale, basket: Basket): void {
  requireUnpaid(sale);
  store.run('UPDATE sales SET basket = ? WHERE id = ?', basketText(price(basket)), sale.id);
}

/** Lowers a deposit's basket to the amount captured. Each line keeps its VAT rate and its share. */
export function lowerBasket(store: Store, { id, basket }: Sale, amount: number): void {
  if (amount === basket.total) return;
  const nets = basket.lines.map(({ net }) => net);
  const shares = spread(amount, nets);
  const lines = basket.lines.map((line, index) => ({
    ...line,
    quantity: 1,
    unitPrice: shares[index] ?? 0,
    discount: null,
  }));
  // Its code has been used all the same, and the shares already hold what it took off.
  const promotion = basket.promotion && { ...basket.promotion, lineIds: [] };
  store.run(
    'UPDATE sales SET basket = ? WHERE id = ?',
    basketText(price({ ...basket, lines, discount: null, promotion })),
    id,
  );
}

/** Crockford's base 32: no letter that is misread as a digit over the telephone. */
const ALPHABET = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';

export function newReference(core: Core): string {
  const letters = [...Buffer.from(core.newId(), 'hex')]
    .map((byte) => ALPHABET[byte % ALPHABET.length])
    .join('');
  const reference = `${letters.slice(0, 5)}-${letters.slice(5, 10)}`;
  return saleByReference(core.store, reference) ? newReference(core) : reference;
}

/** It changes no price, so it can be said until the sale ends. */
export function saveProvenance(store: Store, { id, status, basket }: Sale, provenance: string | null): void {
  if (status !== 'open') throw new Refusal('stale');
  store.run(
    'UPDATE sales SET basket = ? WHERE id = ?',
    basketText({ ...basket, provenance: provenance ?? undefined }),
    id,
  );
}
