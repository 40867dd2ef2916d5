import { Refusal } from '../../../shared/refusal.ts';
import { requireEnvironment } from '../../books/day/day.ts';
import type { Payments } from '../../payments/payments.ts';
import type { Core } from '../../platform/core/core.ts';
import { stopFollowing } from '../../selling/follow-ups/list.ts';
import { isRefundedWhole } from '../../selling/refunds/refunds.ts';
import { printReceiptIfDue } from '../../selling/sales/completion.ts';
import { printDeadline } from '../../selling/sales/receipts.ts';
import { isFollowed, loadSale } from '../../selling/sales/sales.ts';
import { awaitPrinting, markAllDelivered } from '../../selling/tickets/custody.ts';
import {
  printTickets,
  releaseTickets,
  requireTicketsHere,
  undeliveredTickets,
} from '../../selling/tickets/tickets.ts';
import { putAside } from '../till/sale-commands.ts';
import { changeScreen } from '../till/screen.ts';

/** Brings a paid sale to the till for a customer who has come for it, and prints the tickets that they lack. */
export function handOver(core: Core, payments: Payments, saleId: string): void {
  const { store } = core;
  const sale = loadSale(store, saleId);
  requireTicketsHere(store, sale);
  const lacking = new Set(undeliveredTickets(store, saleId).map(({ id }) => id));
  if (!isFollowed(sale) && lacking.size === 0) throw new Refusal('not-found');
  requireEnvironment(core, sale);
  if (sale.status !== 'completed') throw new Refusal('stale');
  if (isRefundedWhole(store, sale)) throw new Refusal('sale-refunded');

  store.write(() => {
    putAside(core, payments);
    changeScreen(core, { saleId, panel: 'methods' });
    stopFollowing(store, saleId);
    const tickets = releaseTickets(core, sale).filter(({ id }) => isFollowed(sale) || lacking.has(id));
    markAllDelivered(store, saleId);
    if (core.settings.printer) printTickets(core, tickets, printDeadline(core, sale, tickets.length));
    // A till's job waits for paper, and a kiosk's is dropped.
    if (core.settings.printer && sale.origin === 'kiosk')
      for (const ticket of tickets) awaitPrinting(store, ticket, core.clock.now());
    printReceiptIfDue(core, sale);
  });
}
