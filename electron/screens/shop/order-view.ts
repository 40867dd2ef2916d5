import type { SlotId } from '../../../shared/activity.ts';
import type { SubscriptionStatus } from '../../../shared/contract/customers.ts';
import { TEXTS } from '../../../shared/language.ts';
import type { Method } from '../../../shared/means.ts';
import { sum } from '../../../shared/money.ts';
import type { Step } from '../../../shared/payment.ts';
import { isUnsettled } from '../../../shared/payment.ts';
import { describeValidity } from '../../../shared/slip/ticket-words.ts';
import { calendarDay } from '../../books/day/day.ts';
import { letterheadOf } from '../../office/papers/sheets.ts';
import { hasReachedProvider } from '../../payments/attempts.ts';
import { giveBacksOf } from '../../payments/give-backs.ts';
import { isRestored } from '../../payments/restored.ts';
import type { Core } from '../../platform/core/core.ts';
import type { PdfDocument } from '../../platform/pdf/document.ts';
import { digestOf } from '../../platform/system/site-secrets.ts';
import { findSubscription } from '../../selling/memberships/subscriptions.ts';
import type { ShownCode } from '../../selling/orders/codes.ts';
import { cardsOfOrder, productName } from '../../selling/orders/codes.ts';
import type { WebOrder } from '../../selling/orders/orders.ts';
import { lineOf } from '../../selling/sales/basket.ts';
import type { Sale, SaleAttempt } from '../../selling/sales/sales.ts';
import { loadSale } from '../../selling/sales/sales.ts';
import { isCancelled } from '../../selling/slots/calendar.ts';
import type { IssuedTicket } from '../../selling/tickets/tickets.ts';
import { fareOf, slotOfTicket, ticketsOf } from '../../selling/tickets/tickets.ts';
import { mayChange } from './changes.ts';
import { withdrawableLines } from './requests.ts';
import type { Shop } from './shop.ts';

export interface OrderTicket extends ShownCode {
  position: number;
  lineId: number;
  slot: SlotId | undefined;
  /** Only a `valid` ticket's code is shown. */
  state: 'valid' | 'used' | 'refunded' | 'slot-cancelled';
  mayMove: boolean;
  mayCancel: boolean;
}

export interface AwaitedPayment {
  /** Its place among the order's payments. Its id is also known to the provider, so no address has it. */
  number: number;
  method: Method;
  asked: number;
  step: Step;
  inDoubt: boolean;
}

/** All that a buyer is shown of their order. */
export interface OrderView {
  sale: Sale;
  /** `confirming` is an order that has nothing left to pay, and no tickets yet. */
  stage: 'to-pay' | 'paying' | 'confirming' | 'done' | 'ended';
  awaited: AwaitedPayment | null;
  /** Why the last payment took nothing, or is going back. */
  setback: { method: Method; cause: string } | null;
  /** The money that has gone back, that is on its way, and that staff must return by hand. */
  returned: Record<'done' | 'owed' | 'stuck', number>;
  /** How much of that was paid on top of an order that was completed. */
  surplus: number;
  /** Whether a payment that was stopped may still turn out to have been made. */
  mayReturnMore: boolean;
  tickets: OrderTicket[];
  /** Whether a ticket was moved or cancelled since the purchase. */
  hasChanged: boolean;
  cards: ShownCode[];
  mayWithdraw: boolean;
  subscription: SubscriptionStatus | undefined;
}

function stageOf({ store }: Core, { id, status, awaited, remaining, origin }: Sale): OrderView['stage'] {
  if (status === 'abandoned') return 'ended';
  if (isRestored(store, id)) return 'confirming';
  if (status === 'completed') return 'done';
  if (awaited) return 'paying';
  return remaining > 0 && origin === 'shop' ? 'to-pay' : 'confirming';
}

function awaitedOf({ awaited, attempts }: Sale): AwaitedPayment | null {
  if (!awaited || !isUnsettled(awaited.state)) return null;
  const { method, asked, state } = awaited;
  return {
    number: attempts.indexOf(awaited),
    method,
    asked,
    step: state.progress.step,
    inDoubt: state.status === 'unknown',
  };
}

function setbackOf(attempt: SaleAttempt | undefined): OrderView['setback'] {
  if (!attempt) return null;
  const { method, state, withdrawal } = attempt;
  const cause = withdrawal?.cause ?? (withdrawal ? 'ABANDONED' : state.status === 'failed' && state.reason);
  return cause ? { method, cause } : null;
}

/** Lyra's page stays open in its tab after its payment was stopped here. */
function mayStillBePaid(attempt: SaleAttempt): boolean {
  const { withdrawal, state, method } = attempt;
  const isOpen = method === 'card-form' ? state.status !== 'paid' : isUnsettled(state);
  return !!withdrawal && isOpen && hasReachedProvider(attempt);
}

function ticketOf(core: Core, order: WebOrder, sale: Sale, ticket: IssuedTicket): OrderTicket {
  const { position, code, status, uses, entries } = ticket;
  const { language } = order;
  const [slot, line] = [slotOfTicket(ticket), lineOf(sale.basket, ticket.lineId)];
  const { proof, returns } = line.ticket ?? {};
  // A ticket that has let someone in may still have to let them out.
  const isUsed = uses >= (entries ?? Infinity) && !returns && (ticket.lastDay ?? 0) < calendarDay(core);
  const gone = status !== 'valid' ? 'refunded' : slot && isCancelled(core, slot) && 'slot-cancelled';
  return {
    ...{ kind: 'ticket', position, lineId: line.id, code, slot },
    name: TEXTS[language].buyerMail.ticket(position),
    title: productName(core.store, line, language),
    lines: [describeValidity(ticket, language), ...(proof ? [TEXTS[language].shop.order.proof(proof)] : [])],
    state: gone || (isUsed ? 'used' : 'valid'),
    mayMove: mayChange(core, order, sale, ticket, 'moveHours'),
    mayCancel: mayChange(core, order, sale, ticket, 'cancelHours'),
  };
}

export function viewOrder({ core }: Shop, order: WebOrder): OrderView {
  const { store } = core;
  const sale = loadSale(store, order.saleId);
  const stage = stageOf(core, sale);
  const giveBacks = sale.attempts.flatMap(({ id }) => giveBacksOf(store, id));
  const amountOf = (...statuses: string[]): number =>
    sum(giveBacks.filter(({ status }) => statuses.includes(status)).map(({ amount }) => amount));
  const tickets = stage === 'done' ? ticketsOf(store, sale.id) : [];
  return {
    ...{ sale, stage, awaited: awaitedOf(sale), setback: setbackOf(sale.attempts.at(-1)) },
    returned: { done: amountOf('done', 'manual'), owed: amountOf('owed'), stuck: amountOf('stuck') },
    surplus: sum(
      giveBacks.map(({ reason, amount }) =>
        stage === 'done' && (reason === 'unwanted' || reason === 'surplus') ? amount : 0,
      ),
    ),
    mayReturnMore: stage !== 'done' && sale.attempts.some(mayStillBePaid),
    tickets: tickets
      .filter(({ status }) => status !== 'moved')
      .map((ticket) => ticketOf(core, order, sale, ticket)),
    hasChanged: tickets.some(({ status }) => status !== 'valid'),
    cards: stage === 'done' ? cardsOfOrder(core, sale, order) : [],
    mayWithdraw: withdrawableLines(core, order, sale).length > 0,
    subscription: findSubscription(store, order.subscriptionId ?? '')?.status,
  };
}

/** Changes whenever an open page must be drawn again. */
export function editionOf({ stage, sale, awaited, setback, returned, subscription }: OrderView): string {
  return digestOf(JSON.stringify([stage, sale.remaining, awaited, setback, returned, subscription])).slice(
    0,
    12,
  );
}

/** The codes that can be used, on A4 pages. */
export function ticketSheet(
  { core }: Shop,
  { language }: WebOrder,
  { sale, tickets, cards }: OrderView,
): PdfDocument {
  const { shop } = TEXTS[language];
  const issued = ticketsOf(core.store, sale.id);
  const fareAt = (position: number): string[] =>
    issued
      .flatMap((ticket) => (ticket.position === position ? fareOf(core, ticket) : []))
      .flatMap((block) => (block.kind === 'text' ? block.text : []));
  const valid = tickets.filter(({ state }) => state === 'valid');
  const codes = [
    ...valid.map((each) => ({ ...each, lines: [...each.lines, ...fareAt(each.position)] })),
    ...cards,
  ];
  return {
    ...letterheadOf(core.settings.shop, sale.environment),
    title: shop.order.title(sale.reference),
    facts: [shop.order.showAtGate],
    parts: codes.map(({ name, title, lines, code }) => ({
      kind: 'code',
      title,
      code,
      lines: [...lines, `${name} · ${sale.reference}`],
    })),
    at: sale.createdAt,
  };
}
