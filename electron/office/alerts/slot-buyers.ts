import { type SlotId, slotKey } from '../../../shared/activity.ts';
import type { Addressee } from '../../../shared/alerts/events.ts';
import type { SlotTopic } from '../../../shared/alerts/templates.ts';
import { HISTORY_DAYS } from '../../../shared/contract/alerts.ts';
import { DAY_MS, formatMinutes } from '../../../shared/moment.ts';
import { isMailbox } from '../../connectors/mail/address.ts';
import { attemptsOf } from '../../payments/attempts.ts';
import type { Core } from '../../platform/core/core.ts';
import { findOrder } from '../../selling/orders/orders.ts';
import { loadSale, type Sale } from '../../selling/sales/sales.ts';
import { findActivity } from '../../selling/slots/activities.ts';
import { slotOf } from '../../selling/slots/places.ts';
import { isFirstOccurrence, queueDelivery } from './deliveries.ts';

// Whoever gave an address with a place is written to if its slot is cancelled or its ticket moved. Like a receipt, this
// needs no rule. The address stays on the terminal that was given it.

const subjectOf = (saleId: string): string => `sale ${saleId}`;

/** Keeps a buyer's address until some time after the sale's last slot. A sale with no place keeps none. */
export function keepSlotBuyer({ store }: Core, saleId: string, buyer: Addressee): void {
  const days = loadSale(store, saleId).basket.lines.flatMap((line) => slotOf(line)?.day ?? []);
  if (days.length === 0) return;
  const until = (Math.max(...days) + HISTORY_DAYS) * DAY_MS;
  store.run('REPLACE INTO alert_buyers VALUES (?, ?, ?)', subjectOf(saleId), until, JSON.stringify(buyer));
}

export function buyerOfSale({ store, settings }: Core, saleId: string): Addressee | undefined {
  const kept = store.get<{ buyer: string }>(
    'SELECT buyer FROM alert_buyers WHERE attempt_id = ?',
    subjectOf(saleId),
  );
  if (kept) return JSON.parse(kept.buyer);
  const email = attemptsOf(store, saleId)
    .map(({ notes }) => notes.remote?.to ?? '')
    .findLast(isMailbox);
  return email === undefined ? undefined : { email, name: '', language: settings.language };
}

function write(core: Core, topic: SlotTopic, sale: Sale, slot: SlotId, buyer: Addressee): void {
  const { id: saleId, reference, environment } = sale;
  if (!core.settings.mail || environment === 'training') return;
  const product = `${findActivity(core.store, slot.activity)?.name ?? ''} ${formatMinutes(slot.minutes)}`;
  const tickets = topic === 'slot-moved' && { enclosed: { saleId, copy: null } };
  const order = findOrder(core.store, 'sale_id', saleId);
  const link = order?.email === buyer.email ? order.link : undefined;
  const message = { topic, environment, reference, product, day: slot.day, buyer, link, ...tickets };
  queueDelivery(core, { audience: 'buyer', recipient: buyer.email, ruleId: null, message });
}

export function tellOfCancellation(core: Core, saleId: string, slot: SlotId): void {
  const buyer = buyerOfSale(core, saleId);
  if (buyer && isFirstOccurrence(core, 'slot-cancelled', `${saleId} ${slotKey(slot)}`))
    write(core, 'slot-cancelled', loadSale(core.store, saleId), slot, buyer);
}

export function mailMovedTickets(core: Core, sale: Sale, slot: SlotId, buyer: Addressee): void {
  write(core, 'slot-moved', sale, slot, buyer);
}

export function tellOfMove(core: Core, sale: Sale, slot: SlotId): void {
  const buyer = buyerOfSale(core, sale.id);
  if (buyer) mailMovedTickets(core, sale, slot, buyer);
}
