import type { VisitorLanguage } from '../../../shared/language.ts';
import { DAY_MS } from '../../../shared/moment.ts';
import { sum } from '../../../shared/money.ts';
import { price } from '../../../shared/pricing.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { inLetters } from '../../connectors/lyra/order-ids.ts';
import { requireMailbox } from '../../connectors/mail/address.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import { digestOf } from '../../platform/system/site-secrets.ts';
import type { WebOrder } from '../../selling/orders/orders.ts';
import { findOrder, saveOrder } from '../../selling/orders/orders.ts';
import { completeWithPlaces } from '../../selling/sales/completion.ts';
import { holderOf, withUse } from '../../selling/sales/promotions.ts';
import type { Sale } from '../../selling/sales/sales.ts';
import { loadSale, newReference, openSale } from '../../selling/sales/sales.ts';
import { HOLD_MS, holdingOf, holdPlaces } from '../../selling/slots/places.ts';
import { securing } from '../../selling/slots/securing.ts';
import { nullIfRefused } from '../../site/reading.ts';
import type { Choice } from './choice.ts';
import { basketOf, knownCard, requirePlacesLeft } from './choice.ts';
import { giveUp } from './lifecycle.ts';
import { requireRoom, spend } from './limits.ts';
import type { Shop } from './shop.ts';
import { isClosed } from './shop.ts';

/** What a buyer's form and browser say of them. Nothing proves any of it. */
export interface WebBuyer {
  /** The id that the form was shown with. */
  form: string;
  browser: string | null;
  sender: string;
  email: string;
  firstName: string;
  lastName: string;
  language: VisitorLanguage;
}

export interface Placing {
  choice: Choice;
  buyer: WebBuyer;
  /** The total that the summary showed. */
  total: number;
  provenance: string | undefined;
}

/** How long an order that came to nothing keeps its buyer's details. */
const UNPAID_KEPT_MS = 30 * DAY_MS;

export function requireWelcome(shop: Shop, { email }: WebBuyer): void {
  const { core } = shop;
  requireMailbox(email);
  if (isClosed(shop) || core.isDiskFull()) throw new Refusal('shop-closed');
  const sql =
    "SELECT count(*) AS open FROM sales WHERE status = 'open' AND origin IN ('shop', 'subscription')";
  if ((core.store.get<{ open: number }>(sql)?.open ?? 0) >= shop.capacity) throw new Refusal('shop-busy');
}

/** Gives a new sale its link. Call it in the transaction that opens the sale. */
export function noteOrder(
  { core, url, terms }: Shop,
  { sender: _, ...buyer }: WebBuyer,
  about: Pick<WebOrder, 'saleId' | 'choice' | 'subscriptionId'>,
): WebOrder {
  // The link goes into Lyra's form, which is refused if a value looks like a card's number.
  const [token, now] = [inLetters(core.newId()), core.clock.now()];
  const { moveHours, cancelHours } = terms();
  const order = {
    ...{ ...buyer, ...about, token, link: `${url}/order/${token}`, rules: { moveHours, cancelHours } },
    ...{ dueAt: now + HOLD_MS, keepUntil: now + UNPAID_KEPT_MS },
  };
  saveOrder(core.store, order);
  return order;
}

function digestOfChoice({ choice: { slots, counts, ...rest }, buyer }: Placing): string {
  return digestOf(JSON.stringify([[...slots], [...counts], rest, buyer.email]));
}

/** The order that this form, or this browser, has already made of the same choice. */
function sameOrder({ core: { store } }: Shop, placing: Placing): WebOrder | null {
  const { form, browser } = placing.buyer;
  const earlier = browser === null ? null : findOrder(store, 'browser', browser);
  const isSame =
    earlier?.choice === digestOfChoice(placing) && loadSale(store, earlier.saleId).status === 'open';
  return findOrder(store, 'form', form) ?? (isSame ? earlier : null);
}

/** A buyer who went back to choose something else gives up their earlier order, unless they have begun to pay it. */
export function replacedBy({ core: { store } }: Shop, browser: string | null): Sale | null {
  const earlier = browser === null ? null : findOrder(store, 'browser', browser);
  const sale = earlier && loadSale(store, earlier.saleId);
  return sale?.status === 'open' && sale.origin === 'shop' && !sale.awaited && sale.tenders.length === 0
    ? sale
    : null;
}

/** Holds the places, and opens the sale. One that costs nothing is completed at once. */
export async function placeOrder(shop: Shop, placing: Placing): Promise<WebOrder> {
  const { core, site } = shop;
  const { store } = core;
  const { choice, buyer, total, provenance } = placing;
  requireMailbox(buyer.email);
  const same = sameOrder(shop, placing);
  if (same) return same;
  requireWelcome(shop, buyer);
  if (total > 0 && shop.methods().length === 0) throw new Refusal('shop-closed');
  const card = choice.card && (await knownCard(shop, choice.card.id, buyer.sender));
  const basket = { ...basketOf(shop, { ...choice, card }, buyer.sender), provenance };
  if (price(basket).total !== total) throw new Refusal('price-changed');
  // A double tap may have made the order while the hub was asked about the card.
  const twin = sameOrder(shop, placing);
  if (twin) return twin;
  const replaced = replacedBy(shop, buyer.browser);
  requirePlacesLeft(shop, basket, replaced);
  const weight = sum(
    basket.lines.map(({ quantity, ticket }) => quantity * (ticket?.activity ? ticket.admissions : 1)),
  );
  requireRoom(core, 'places', buyer, weight);
  if (replaced) {
    giveUp(shop, replaced.id);
    // Its places may be the very ones that are wanted.
    await site?.sync().catch(nullIfRefused);
  }

  const reference = newReference(core);
  function open(): void {
    store[total === 0 ? 'write' : 'draft'](() => {
      // A double tap sends the form twice, and both wait for the hub.
      if (findOrder(store, 'form', buyer.form)) throw new Refusal('stale');
      requireWelcome(shop, buyer);
      const sale = loadSale(store, openSale(core, 'shop', basket, reference));
      holdPlaces(core, holdingOf(sale), sale.basket.lines);
      spend(core, 'places', buyer, { subject: sale.id, weight });
      noteOrder(shop, buyer, { saleId: sale.id, choice: digestOfChoice(placing) });
      core.queue.add('order', sale.id);
      if (total > 0) return;
      spend(core, 'mails', buyer);
      completeWithPlaces(core, sale);
    });
  }
  const holding = {
    holder: holderOf({ origin: 'shop', reference }),
    environment: environmentOf(core.settings),
  };
  try {
    await securing(core, site, () =>
      basket.promotion ? withUse(core, site, holding, basket.promotion, open) : open(),
    );
  } catch (error) {
    if (!findOrder(store, 'form', buyer.form)) throw error;
  }
  return findOrder(store, 'form', buyer.form) as WebOrder;
}
