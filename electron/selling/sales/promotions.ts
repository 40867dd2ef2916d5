import { formatDay } from '../../../shared/moment.ts';
import { codeKey, type Named, type Promotion } from '../../../shared/price-terms.ts';
import { type AppliedPromotion, type Basket, price } from '../../../shared/pricing.ts';
import { Refusal, type RefusalCode } from '../../../shared/refusal.ts';
import type { Environment } from '../../../shared/sale-record.ts';
import type { Books, Core } from '../../platform/core/core.ts';
import type { Store } from '../../platform/store/store.ts';
import { HUB_PATIENCE_MS, type SiteLink } from '../../site/link.ts';
import { loadMembership } from '../../site/membership.ts';
import { post } from '../../site/outbox.ts';
import { bookOf, pricingMoment } from '../catalog/price-book.ts';
import { eraOfGrants, VISITOR } from '../slots/places.ts';
import { folded, quoted } from './quoting.ts';

// A code that has a number of uses is held at the hub from the moment it is entered, so that the total shown is the
// total paid. The sale's row then counts the use, and comes before the key's release in the outbox.

/** The hub's own answers. Anything else means that it could not be asked. */
const VERDICTS: RefusalCode[] = ['promotion-used-up', 'promotion-unknown', 'promotion-site-refilling'];

interface Promoted {
  reference: string;
  origin: string;
  basket: Basket;
}

/** A kiosk's visitor enters a code before there is a sale, and can go through several. */
export function holderOf({ origin, reference }: Omit<Promoted, 'basket'>): string {
  return origin === 'kiosk' ? VISITOR : `sale ${reference}`;
}

export function knownPromotion({ store, settings }: Books, code: string): Named<Promotion> | undefined {
  const key = codeKey(code);
  return settings.features?.promotions
    ? bookOf(store).promotions.find((each) => codeKey(each.code) === key)
    : undefined;
}

export function takesCodes(books: Books): boolean {
  if (!books.settings.features?.promotions) return false;
  const { day } = pricingMoment(books);
  return bookOf(books.store).promotions.some(
    ({ from, until }) => (from ?? day) <= day && day <= (until ?? day),
  );
}

function requireNotOver(books: Books, { until }: Pick<Promotion, 'until'>): void {
  if (until !== null && until < pricingMoment(books).day)
    throw new Refusal('promotion-over', formatDay(until));
}

/** The code's terms for this basket. It refuses a code that would take nothing off, and so waste a use. */
export function promotionFor(books: Books, basket: Basket, typed: string): AppliedPromotion {
  const known = knownPromotion(books, typed);
  if (!known) throw new Refusal('promotion-unknown', typed);
  const { id, code, products, off, from, until, uses } = known;
  if (from !== null && from > pricingMoment(books).day) throw new Refusal('promotion-early', formatDay(from));
  requireNotOver(books, known);
  const promotion = { id, code, products, off, until, isLimited: uses !== null, lineIds: [] };
  if (!price(quoted(books, { ...folded(basket), promotion })).promotion?.cut)
    throw new Refusal('promotion-useless', code);
  return promotion;
}

function heldKey(store: Store, holder: string, { id }: AppliedPromotion): string | undefined {
  return store.get<{ key: string }>(
    'SELECT key FROM promotion_holds WHERE holder = ? AND promotion = ? AND granted_in = ?',
    ...[holder, id, eraOfGrants(store)],
  )?.key;
}

function releaseWhere(store: Store, condition: string, ...values: (string | null)[]): void {
  const keys = store.tuples<[string]>(`SELECT key FROM promotion_holds WHERE ${condition}`, ...values).flat();
  if (keys.length === 0) return;
  store.write(() => {
    for (const key of keys) {
      store.run('DELETE FROM promotion_holds WHERE key = ?', key);
      post(store, 'release', key);
    }
  });
}

/** Releases what a holder has, except the use of the code that its basket `keeps`. */
export function releaseUses(store: Store, holder: string, keeps?: AppliedPromotion): void {
  releaseWhere(
    store,
    'holder = ? AND key IS NOT ?',
    holder,
    (keeps && heldKey(store, holder, keeps)) ?? null,
  );
}

/** Releases what an earlier run was still asking for when it died. */
export function releaseUngranted(store: Store): void {
  releaseWhere(store, 'granted_in IS NULL');
}

/** Holds one use of a limited code, then runs the work that puts it in a basket. If either fails, nothing stays held. */
export async function withUse(
  { store, newId }: Core,
  site: SiteLink | null,
  { holder, environment }: { holder: string; environment: Environment },
  promotion: AppliedPromotion,
  work: () => void = () => {},
): Promise<undefined> {
  if (!promotion.isLimited || heldKey(store, holder, promotion)) return void work();
  const cutOff = new Refusal('promotion-cut-off', promotion.code);
  if (!site || site.state().fault) throw cutOff;
  const key = newId();
  store.write(() => {
    releaseWhere(store, 'holder = ? AND promotion = ?', holder, promotion.id);
    store.run('INSERT INTO promotion_holds VALUES (?, ?, ?, NULL)', key, holder, promotion.id);
  });
  try {
    // What this terminal has yet to send may be the release of the last use.
    if (site.state().waiting > 0) await site.sync(HUB_PATIENCE_MS).catch(() => {});
    const { epoch, era, revision } = loadMembership(store);
    const asked = { environment, id: promotion.id, key, bookmark: { era, revision } };
    const { generation } = await site
      .ask('promotion.hold', asked, { timeoutMs: HUB_PATIENCE_MS })
      .catch((error) => {
        throw error instanceof Refusal && !VERDICTS.includes(error.problem.code) ? cutOff : error;
      });
    store.write(() => {
      const granted = `${generation} ${epoch}`;
      if (store.run('UPDATE promotion_holds SET granted_in = ? WHERE key = ?', granted, key) === 0)
        throw new Refusal('stale');
      work();
    });
  } catch (error) {
    releaseWhere(store, 'key = ?', key);
    throw error;
  }
  return undefined;
}

/** Call it before a sale takes its first money. From then on its price stands, whatever becomes of its code. */
export function requireGoodPromotion(books: Books, sale: Promoted): void {
  const { promotion } = sale.basket;
  if (!promotion) return;
  requireNotOver(books, promotion);
  if (promotion.isLimited && !heldKey(books.store, holderOf(sale), promotion))
    throw new Refusal('promotion-lapsed', promotion.code);
}
