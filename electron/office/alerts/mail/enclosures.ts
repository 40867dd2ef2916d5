import { TEXTS, type VisitorLanguage } from '../../../../shared/language.ts';
import type { Block } from '../../../../shared/slip/layout.ts';
import { centred } from '../../../../shared/slip/layout.ts';
import { describeValidity } from '../../../../shared/slip/ticket-words.ts';
import type { Core } from '../../../platform/core/core.ts';
import { productBySku } from '../../../selling/catalog/products.ts';
import type { ShownCode } from '../../../selling/orders/codes.ts';
import { cardsOfOrder } from '../../../selling/orders/codes.ts';
import { findOrder } from '../../../selling/orders/orders.ts';
import { receiptOf } from '../../../selling/sales/receipts.ts';
import { loadSale, type Sale } from '../../../selling/sales/sales.ts';
import { canBeShown, fareOf, type IssuedTicket, ticketsOf } from '../../../selling/tickets/tickets.ts';
import type { Message } from './message.ts';

/** A slip under the letter. `name` is that of its QR code's picture. */
export interface Enclosure {
  kind: ShownCode['kind'] | 'receipt';
  name: string;
  blocks: Block[];
}

/** Tickets are in the buyer's language. The receipt is a French legal paper, and stays as it is printed. */
export function enclosuresOf(core: Core, { enclosed }: Message, language: VisitorLanguage): Enclosure[] {
  if (!enclosed) return [];
  const sale = loadSale(core.store, enclosed.saleId);
  const order = findOrder(core.store, 'sale_id', sale.id);
  const tickets = [
    ...ticketsOf(core.store, sale.id)
      .filter(canBeShown)
      .map((ticket) => ticketEnclosure(core, sale, ticket, language)),
    ...(order ? cardsOfOrder(core, sale, order).map(cardEnclosure) : []),
  ];
  if (enclosed.copy === null) return tickets;
  const name = TEXTS[language].buyerMail.receipt;
  return [...tickets, { kind: 'receipt', name, blocks: receiptOf(core, sale, enclosed.copy) }];
}

function ticketEnclosure(core: Core, sale: Sale, ticket: IssuedTicket, language: VisitorLanguage): Enclosure {
  const { position, code } = ticket;
  const sku = sale.basket.lines.find(({ id }) => id === ticket.lineId)?.sku;
  const product =
    ((ticket.scope?.heads ?? 1) === 1 && sku && productBySku(core.store, sku)?.names[language]) ||
    ticket.name;
  const name = TEXTS[language].buyerMail.ticket(position);
  return {
    kind: 'ticket',
    name,
    blocks: [
      { kind: 'text', text: product, centred: true, emphasis: 'large' },
      { kind: 'text', text: describeValidity(ticket, language), centred: true },
      ...fareOf(core, ticket),
      { kind: 'qr', text: code },
      { kind: 'text', text: `${name} · ${sale.reference}`, centred: true },
    ],
  };
}

function cardEnclosure({ kind, name, title, lines, code }: ShownCode): Enclosure {
  return {
    kind,
    name,
    blocks: [centred(title, 'large'), { kind: 'qr', text: code }, ...lines.map((line) => centred(line))],
  };
}
