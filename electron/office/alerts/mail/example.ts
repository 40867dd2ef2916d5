import type { TemplateName } from '../../../../shared/alerts/templates.ts';
import { DAY_MS } from '../../../../shared/moment.ts';
import type { Message } from './message.ts';

/** Made-up facts for a preview, of the kinds that the real message would have. */
export function exampleOf({ topic, language }: TemplateName, now: number): Partial<Message> {
  const sale = { reference: 'K7M2P-4QX9D', amount: 4000 };
  const card = '497010XXXXXX0014';
  const buyer = { email: 'client@example.org', name: 'Camille Exemple', language };
  switch (topic) {
    case 'receipt':
      return sale;
    case 'slot-cancelled':
    case 'slot-moved':
      return { reference: sale.reference, product: 'Aquagym 10:00', buyer };
    case 'order':
    case 'order-returned':
    case 'withdrawal':
    case 'termination':
      return { ...sale, link: 'https://billets.example.org' };
    case 'key.refused':
    case 'printer.paper-low':
      return {};
    case 'kiosk.out-of-service':
      return { outage: 'paper-out' };
    case 'terminal.silent':
      return { reference: 'borne-1' };
    case 'stock.low':
      return { reference: 'BONNET', product: 'Bonnet de bain', count: 4 };
    case 'invoice':
    case 'invoice-reminder':
      return { reference: 'F-000042', product: 'Facture', amount: 28_000, buyer };
    case 'cash.ceiling':
      return { amount: 152_000 };
    case 'attendance.summary':
      return { amount: 184_250, visitors: { paid: 412, free: 37, entered: 438, lastYear: 401, peaks: [] } };
    case 'discrepancy.found':
      return { count: 2 };
    case 'day.closed':
      return { amount: 184_250, count: 87, difference: -150 };
    case 'capture.due':
      return { ...sale, method: 'ancv-qr', deadline: now + DAY_MS };
    case 'undelivered':
      return { reference: sale.reference, host: 'reservations.example.org' };
    default: {
      if (topic.startsWith('token.')) return { card, buyer };
      const product = topic.startsWith('subscription.') ? 'Pass mensuel' : undefined;
      const cause = topic.endsWith('refused') ? 'CARD_REFUSED_51' : undefined;
      return { ...sale, method: 'card-form', card, buyer, product, cause };
    }
  }
}
