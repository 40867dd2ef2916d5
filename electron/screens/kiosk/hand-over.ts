import type { PrinterState } from '../../../shared/contract/views.ts';
import { isConnect } from '../../../shared/means.ts';
import { oweCapture } from '../../payments/captures.ts';
import type { Core } from '../../platform/core/core.ts';
import { dropWaitingJobs, hasWaitingJob } from '../../selling/printing/print-jobs.ts';
import { completeSale, printReceiptIfDue } from '../../selling/sales/completion.ts';
import { printDeadline, slipAllowanceMs } from '../../selling/sales/receipts.ts';
import type { Sale } from '../../selling/sales/sales.ts';
import { listUndelivered, markDoubtful } from '../../selling/tickets/custody.ts';
import { issueTickets, printTickets, ticketsOf, undeliveredTickets } from '../../selling/tickets/tickets.ts';
import { translateTickets } from '../../selling/tickets/translations.ts';
import { changeVisit, readVisit, type Visit } from './visit.ts';

// A kiosk's sale stays open after its last cent, for as long as it can be given up like any unfinished sale. Once a
// ticket's code may have left, on paper or on the screen, the sale stands: other gates would accept that code.

export function beginHandOver(core: Core, sale: Sale): void {
  const { printer } = core.settings;
  core.store.write(() => {
    const tickets = issueTickets(core, sale);
    // Top-ups alone have nothing to hand over.
    if (tickets.length === 0 && !printer) return showTickets(core, sale);
    translateTickets(core.store, sale, readVisit(core).language);
    if (printer) printTickets(core, tickets, printDeadline(core, sale, tickets.length));
    changeVisit(core, { stage: printer ? 'printing' : 'no-paper', awaited: null, problem: null });
  });
}

export function watchPrinting(core: Core, visit: Visit, sale: Sale, printer: PrinterState): void {
  const { store } = core;
  const missing = undeliveredTickets(store, sale.id).map(({ id }) => id);
  const able = ['ready', 'paper-low', 'checking'].includes(printer);
  const progress = `${missing.length} to print`;
  const stalled =
    progress === visit.progress && core.clock.now() > (visit.activeAt ?? 0) + slipAllowanceMs(core);

  if (missing.length > 0 && able && !stalled && missing.every((id) => hasWaitingJob(store, id))) {
    if (progress !== visit.progress) changeVisit(core, { progress });
    return;
  }
  store.write(() => {
    dropWaitingJobs(store, missing);
    if (missing.length === 0 || hasCodeLeft(core, sale)) showTickets(core, sale);
    else changeVisit(core, { stage: 'no-paper' });
    // A receipt that cannot come out now is not counted, so staff can still print the original.
    if (missing.length === 0 && able) printReceiptIfDue(core, sale);
  });
}

export function hasCodeLeft({ store }: Core, sale: Sale): boolean {
  return ticketsOf(store, sale.id).some(({ custody }) => custody !== 'unseen');
}

/** Makes the sale stand, then shows the tickets that the visitor lacks, if there are any. */
export function showTickets(core: Core, sale: Sale): void {
  const { store } = core;
  store.write(() => {
    if (sale.status === 'open') concludeSale(core, sale);
    const missing = undeliveredTickets(store, sale.id);
    for (const { id } of missing) markDoubtful(store, id);
    changeVisit(core, { stage: missing.length > 0 ? 'on-screen' : 'thanks', problem: null });
  });
}

/** Records the sale and claims its money. Staff are told of each ticket until the visitor is known to have it. */
export function concludeSale(core: Core, sale: Sale): void {
  const { store } = core;
  store.write(() => {
    issueTickets(core, sale);
    // The visitor may have changed language since paying, and staff will print what is missing.
    translateTickets(store, sale, readVisit(core).language);
    completeSale(core, sale);
    listUndelivered(store, sale.id, core.clock.now());
    // A card payment is not validated here: that stays the manager's choice.
    for (const { attemptId, method, proof } of sale.tenders)
      if (proof.toValidate && isConnect(method)) oweCapture(core, attemptId);
  });
}
