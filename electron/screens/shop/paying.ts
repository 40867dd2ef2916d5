import { parseBeneficiary } from '../../../shared/beneficiary.ts';
import type { Offer } from '../../../shared/contract/commands.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import { readBadge } from '../../selling/badges/reading.ts';
import { leave } from '../../selling/memberships/enrolment-news.ts';
import type { WebOrder } from '../../selling/orders/orders.ts';
import { pay } from '../../selling/sales/checkout.ts';
import { loadSale } from '../../selling/sales/sales.ts';
import { securing } from '../../selling/slots/securing.ts';
import type { Limited } from './limits.ts';
import { spend } from './limits.ts';
import type { OnlineMethod, Shop } from './shop.ts';

export interface Paying {
  method: OnlineMethod;
  /** An identifier at ANCV, or the code of a gift card. */
  typed: string;
  /** What the page said was left to pay. */
  remaining: number;
  sender: string;
}

function offerOf({ core }: Shop, { method, typed }: Paying, order: WebOrder): Offer {
  const { email, firstName, lastName, language } = order;
  if (method === 'card-form') return { method, buyer: { email, firstName, lastName, language } };
  if (method === 'ancv-id') return { method, beneficiary: parseBeneficiary(typed) };
  if (method === 'ancv-qr') return { method };
  // The number of a plastic card is short enough to guess, and its neighbour's is the next one.
  if (!readBadge(core, { text: typed, environment: environmentOf(core.settings) }).proven)
    throw new Refusal('badge-unproven');
  return { method, code: typed };
}

const COUNTED_AS: Record<OnlineMethod, Limited> = {
  'ancv-id': 'requests',
  'ancv-qr': 'requests',
  'card-form': 'cards',
  balance: 'guesses',
};

/** Starts a payment. A second tab or a second tap finds one under way, and starts none. */
export async function startPayment(shop: Shop, order: WebOrder, paying: Paying): Promise<void> {
  const { core, payments, site } = shop;
  const { method, remaining, sender } = paying;
  const offer = offerOf(shop, paying, order);
  const beneficiary = offer.method === 'ancv-id' ? offer.beneficiary : undefined;
  await securing(core, site, () =>
    core.store.write(() => {
      const sale = loadSale(core.store, order.saleId);
      if (sale.origin !== 'shop' || sale.awaited || sale.remaining !== remaining) throw new Refusal('stale');
      if (!shop.methods().includes(method)) throw new Refusal('method-not-set-up', method);
      pay(core, payments, sale, offer, { online: true });
      const subject = method === 'card-form' ? '' : loadSale(core.store, sale.id).awaited?.id;
      spend(
        core,
        COUNTED_AS[method],
        { sender, email: order.email, beneficiary, order: sale.id },
        { subject },
      );
    }),
  );
}

/** Stops the payment that a page showed, by its place among the order's. If it is paid after all, it goes back. */
export function stopPayment({ core, payments }: Shop, { saleId }: WebOrder, number: number): void {
  const { attempts, awaited, origin } = loadSale(core.store, saleId);
  if (!awaited || attempts[number] !== awaited) return;
  if (origin === 'subscription') leave(core, payments, awaited.id, 'CARD_ABANDONED');
  else payments.apply(awaited.id, { kind: 'withdraw', reason: 'abandoned' });
}
