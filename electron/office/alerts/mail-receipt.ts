import type { Addressee } from '../../../shared/alerts/events.ts';
import { localTime } from '../../../shared/moment.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { requireMailbox } from '../../connectors/mail/address.ts';
import type { Core } from '../../platform/core/core.ts';
import { countReceipt } from '../../selling/sales/receipts.ts';
import { loadSale } from '../../selling/sales/sales.ts';
import { releaseTickets } from '../../selling/tickets/tickets.ts';
import { queueDelivery } from './deliveries.ts';
import { keepSlotBuyer } from './slot-buyers.ts';

export interface ReceiptRequest {
  saleId: string;
  buyer: Addressee;
  customerId?: string | undefined;
}

/**
 * Queues a sale's receipt, if it is completed, and those of its tickets that are valid when the e-mail leaves.
 * The e-mail counts as a receipt, like one on paper.
 */
export function mailReceipt(core: Core, { saleId, buyer, customerId }: ReceiptRequest): void {
  const { store, settings } = core;
  const sale = loadSale(store, saleId);
  const { environment, reference, basket, status, createdAt } = sale;
  if (!settings.mail) throw new Refusal('mail-not-set-up');
  if (environment === 'training') throw new Refusal('other-environment');
  requireMailbox(buyer.email);
  const { day } = localTime(createdAt, settings.shop.timeZone);
  store.write(() => {
    releaseTickets(core, sale);
    keepSlotBuyer(core, saleId, buyer);
    const enclosed = { saleId, copy: status === 'completed' ? countReceipt(core, sale) : null };
    queueDelivery(core, {
      audience: 'buyer',
      recipient: buyer.email,
      ruleId: null,
      message: {
        topic: 'receipt',
        environment,
        reference,
        amount: basket.total,
        day,
        buyer,
        customerId,
        enclosed,
      },
    });
  });
}
