import { TEXTS, type VisitorLanguage } from '../../../../shared/language.ts';
import type { Block } from '../../../../shared/slip/layout.ts';
import { centred } from '../../../../shared/slip/layout.ts';
import { describeValidity } from '../../../../shared/slip/ticket-words.ts';
import type { Core } from '../../../platform/core/core.ts';
import { productBySku } from '../../../selling/catalog/products.ts';
import type { ShownCode } from '../../../selling/orders/codes.ts';
import { cardsOfOrder } from '../../../selling/orders/codes.ts';
import { conditionsOf, sellerOf } from '../../../selling/orders/conditions.ts';
import { findOrder, type WebOrder } from '../../../selling/orders/orders.ts';
import { receiptOf } from '../../../selling/sales/receipts.ts';
import { loadSale, type Sale } from '../../../selling/sales/sales.ts';
import { canBeShown, fareOf, type IssuedTicket, ticketsOf } from '../../../selling/tickets/tickets.ts';
import { pageTerms } from '../../../site/terms.ts';
import type { Message } from './message.ts';

/** A slip under the letter. `name` is that of its QR code's picture. */
export interface Enclosure {
  kind: ShownCode['kind'] | 'receipt' | 'conditions';
  name: string;
  blocks: Block[];
}

/** Tickets are in the buyer's language. The receipt is a French legal paper, and stays as it is printed. */
export function enclosuresOf(
  core: Core,
  { enclosed, topic }: Message,
  language: VisitorLanguage,
): Enclosure[] {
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
  const receipt: Enclosure = { kind: 'receipt', name, blocks: receiptOf(core, sale, enclosed.copy) };
  return [...tickets, receipt, ...(order && topic === 'order' ? [conditionsEnclosure(core, order)] : [])];
}

/** A page can change, so a web buyer is given the conditions of their order to keep. */
function conditionsEnclosure({ store, settings }: Core, { rules, language }: WebOrder): Enclosure {
  const terms = { ...pageTerms(store, 'web-shop'), ...rules };
  const name = TEXTS[language].shop.legal.titles.conditions;
  const line = (text: string): Block => ({ kind: 'text', text });
  const sections = conditionsOf(settings, terms, language).flatMap(([title, ...texts]): Block[] => [
    { kind: 'gap' },
    { kind: 'text', text: title, emphasis: 'bold' },
    ...texts.flatMap((text) => text.trim().split(/\s*\n\s*/)).map(line),
  ]);
  const seller = sellerOf(settings, terms, language).map((fact) => line(fact.join(' · ')));
  return { kind: 'conditions', name, blocks: [centred(name, 'large'), ...seller, ...sections] };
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
