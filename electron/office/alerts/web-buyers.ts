import type { Addressee } from '../../../shared/alerts/events.ts';
import type { GiveBackReason } from '../../../shared/payment.ts';
import type { ShopMail } from '../../../shared/web-shop.ts';
import { loadAttempt } from '../../payments/attempts.ts';
import type { GiveBack } from '../../payments/give-backs.ts';
import type { Core } from '../../platform/core/core.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import type { BuyerRequest, WebOrder } from '../../selling/orders/orders.ts';
import { findOrder } from '../../selling/orders/orders.ts';
import { countReceipt } from '../../selling/sales/receipts.ts';
import type { Sale } from '../../selling/sales/sales.ts';
import { loadSale } from '../../selling/sales/sales.ts';
import { isFirstOccurrence, queueDelivery } from './deliveries.ts';
import type { Message } from './mail/message.ts';
import { keepSlotBuyer } from './slot-buyers.ts';

// The web shop writes to its buyers with no rule. A letter leaves out the name, through which a stranger could write.

type Reader = Pick<WebOrder, 'email' | 'language'>;

const addresseeOf = ({ email, language }: Reader): Addressee => ({ email, name: '', language });

function write(core: Core, reader: Reader, message: Omit<Message, 'buyer'>): void {
  if (!core.settings.mail) return;
  const buyer = addresseeOf(reader);
  queueDelivery(core, {
    audience: 'buyer',
    recipient: buyer.email,
    ruleId: null,
    message: { ...message, buyer },
  });
}

/** Sends a completed order's codes and its link. Only the first e-mail has the receipt and the conditions. */
export function mailOrder(core: Core, order: WebOrder, sale: Sale): void {
  const { id: saleId, environment, reference, basket, prints } = sale;
  if (!core.settings.mail) return;
  if (sale.origin === 'shop') keepSlotBuyer(core, saleId, addresseeOf(order));
  const enclosed = { saleId, copy: prints === 0 ? countReceipt(core, sale) : null };
  write(core, order, {
    topic: 'order',
    environment,
    reference,
    amount: basket.total,
    enclosed,
    link: order.link,
  });
}

/** Says why the money went back. After a refund, the tickets that still stand are enclosed. */
function writeOfReturn(core: Core, saleId: string, amount: number, reason: GiveBackReason): void {
  const order = findOrder(core.store, 'sale_id', saleId);
  if (!order) return;
  const { environment, reference, status, awaited } = loadSale(core.store, saleId);
  // An order's places lapse, and their money goes back, an instant before it is given up.
  const isOver = status === 'abandoned' || (status === 'open' && !awaited && core.clock.now() >= order.dueAt);
  const unused = { cause: isOver ? 'ORDER_ENDED' : 'PAYMENT_UNUSED' };
  const refund = { cause: 'ORDER_REFUNDED', enclosed: { saleId, copy: null } };
  const why = { unwanted: unused, surplus: unused, refund, outside: {} }[reason];
  write(core, order, { topic: 'order-returned', environment, reference, amount, link: order.link, ...why });
}

/** Tells a web buyer of money that has gone back to them. */
export function mailReturn(core: Core, { attemptId, amount, way, reason }: GiveBack): void {
  const { saleId, method } = loadAttempt(core.store, attemptId);
  if (way === method) writeOfReturn(core, saleId, amount, reason);
}

/** The same, for money that a till has given back. */
export function mailReturnElsewhere(
  core: Core,
  { saleId, giveBackId, amount }: Extract<ShopMail, { kind: 'returned' }>,
): void {
  if (isFirstOccurrence(core, 'order-returned', giveBackId)) writeOfReturn(core, saleId, amount, 'refund');
}

export function acknowledgeRequest(core: Core, request: BuyerRequest, link: string | undefined): void {
  const reference = request.saleId ? loadSale(core.store, request.saleId).reference : undefined;
  write(core, request, { topic: request.kind, environment: environmentOf(core.settings), reference, link });
}
