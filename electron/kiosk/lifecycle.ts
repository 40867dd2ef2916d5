import type { Ending } from '../../shared/contract/kiosk-view.ts';
import type { PrinterState } from '../../shared/contract/views.ts';
import { sum } from '../../shared/money.ts';
import { isUnsettled, type Step } from '../../shared/payment.ts';
import { cancellationSlip } from '../../shared/slip/cancellation-slip.ts';
import type { Core } from '../core.ts';
import { saveCapture } from '../payments/captures.ts';
import type { Payments } from '../payments/payments.ts';
import { dropWaitingJobs, hasWaitingJob, queueSlip } from '../printing/print-jobs.ts';
import { abandonSale } from '../sales/checkout.ts';
import { completeSale } from '../sales/completion.ts';
import { UNATTENDED_PRINT_MS } from '../sales/receipts.ts';
import type { Sale } from '../sales/sales.ts';
import { environmentOf } from '../settings/settings.ts';
import { issueTickets, printTickets, ticketsOf, withdrawTickets } from '../tickets/tickets.ts';
import { changeVisit, endOf, NOBODY, readVisit, saleOf, type Visit } from './visit.ts';

// A kiosk's sale stays open after its last cent, until the visitor has the tickets. Only then is it completed and
// its money claimed. Up to that moment, giving up is the same as for any unfinished sale.

const PRINT_MS_PER_TICKET = 3000;
const LONG_GONE_MS = 10 * 60_000;
/** The steps at which nobody can have paid yet. */
const UNTOUCHED: Step[] = ['starting', 'scan', 'open-page'];

/** Moves the visit on from what has happened to it: payments, paper and time. It can run at any moment. */
export function supervise(core: Core, payments: Payments, printer: PrinterState): void {
  const visit = readVisit(core);
  const sale = saleOf(core, visit);
  const endsAt = endOf(visit, sale, core.settings.kiosk);
  if (endsAt === null) return;
  const now = core.clock.now();
  const tickets =
    sale?.status === 'open' && visit.stage === 'printing' ? ticketsOf(core.store, sale.id) : null;

  if (sale && tickets?.every((ticket) => ticket.printed)) deliver(core, sale);
  // A clock that was set back must not keep a visit for that long.
  else if (now >= endsAt || now < (visit.activeAt ?? 0) - 60_000) endVisit(core, payments, 'idle');
  else if (sale?.status !== 'open') return;
  else if (isHandingOver(visit)) watchHandOver(core, payments, visit, sale, tickets, printer);
  else watchPayment(core, payments, visit, sale);
}

export function isHandingOver({ stage }: Visit): boolean {
  return stage === 'printing' || stage === 'on-screen';
}

function watchPayment(core: Core, payments: Payments, visit: Visit, sale: Sale): void {
  const last = sale.attempts.at(-1);
  const state = last?.state;
  const progress = `${last?.id} ${state && isUnsettled(state) ? state.progress.step : state?.status} ${last?.withdrawal?.reason}`;
  if (sale.remaining === 0) handOver(core, sale);
  else if (state?.status === 'unknown' && state.needsManager) endVisit(core, payments, 'fault');
  else if (progress !== visit.progress) changeVisit(core, { progress });
}

function handOver(core: Core, sale: Sale): void {
  const { printer } = core.settings;
  core.store.write(() => {
    const tickets = issueTickets(core, sale);
    if (printer)
      printTickets(
        core,
        tickets,
        core.clock.now() + UNATTENDED_PRINT_MS + tickets.length * PRINT_MS_PER_TICKET,
      );
    changeVisit(core, { stage: printer ? 'printing' : 'on-screen', problem: null });
  });
}

function watchHandOver(
  core: Core,
  payments: Payments,
  visit: Visit,
  sale: Sale,
  printing: ReturnType<typeof ticketsOf> | null,
  printer: PrinterState,
): void {
  const { store } = core;
  // A payment was undone at its provider since.
  if (sale.remaining > 0) endVisit(core, payments, 'fault');
  else if (printing) {
    const missing = printing.filter((ticket) => !ticket.printed).map((ticket) => ticket.id);
    const able = ['ready', 'paper-low', 'checking'].includes(printer);
    const progress = `${missing.length} to print`;
    const stalled =
      progress === visit.progress && core.clock.now() > (visit.activeAt ?? 0) + UNATTENDED_PRINT_MS;
    if (able && !stalled && missing.every((id) => hasWaitingJob(store, id))) {
      if (progress !== visit.progress) changeVisit(core, { progress });
      return;
    }
    store.write(() => {
      dropWaitingJobs(store, missing);
      changeVisit(core, { stage: 'on-screen' });
    });
  }
}

export function deliver(core: Core, sale: Sale): void {
  core.store.write(() => {
    completeSale(core, sale);
    for (const { attemptId, method, proof } of sale.tenders) {
      // A card's validation is the manager's choice, and stays so.
      if (!proof.toValidate || !method.startsWith('ancv')) continue;
      saveCapture(core.store, { attemptId, status: 'owed', cause: null });
      core.queue.add('capture', attemptId);
    }
    changeVisit(core, { stage: 'thanks' });
  });
}

/** Gives back all that an unfinished visit took, and says so. With nothing to say, it is the next visitor's turn. */
export function endVisit(core: Core, payments: Payments, reason: Ending['reason']): void {
  const { store, settings, clock } = core;
  store.write(() => {
    const visit = readVisit(core);
    const sale = saleOf(core, visit);
    // After a long power cut, whoever stands there is someone else.
    const witnessed = clock.now() < (endOf(visit, sale, settings.kiosk) ?? 0) + LONG_GONE_MS;
    if (sale?.status !== 'open') return changeVisit(core, NOBODY);
    const tickets = ticketsOf(store, sale.id);
    // Whoever got in with a ticket had it.
    if (sale.remaining === 0 && tickets.some((ticket) => ticket.uses > 0)) return deliver(core, sale);

    withdrawTickets(store, tickets, 'void');
    dropWaitingJobs(
      store,
      tickets.map((ticket) => ticket.id),
    );
    abandonSale(core, payments, sale.id);
    const ending = endingOf(sale, reason);
    const owed = ending.returned + ending.atCounter > 0 || ending.inDoubt;
    if (!owed || !witnessed) return changeVisit(core, NOBODY);
    if (settings.printer) {
      const envelope = {
        kind: 'notice',
        subject: sale.id,
        title: 'Achat annulé',
        expiresAt: clock.now() + UNATTENDED_PRINT_MS,
      } as const;
      queueSlip(
        core,
        envelope,
        cancellationSlip(settings.shop, environmentOf(settings), clock.now(), ending),
      );
    }
    changeVisit(core, { stage: 'ended', ending, problem: null });
  });
}

function endingOf({ reference, tenders, attempts, awaited }: Sale, reason: Ending['reason']): Ending {
  const total = (onTerminal: boolean): number =>
    sum(
      tenders.filter(({ method }) => (method === 'card-terminal') === onTerminal).map(({ amount }) => amount),
    );
  const unanswered = attempts.filter(
    ({ method, state, notes }) =>
      method === 'card-terminal' && isUnsettled(state) && notes.sentAt !== undefined,
  );
  const state = awaited?.method === 'card-terminal' ? null : awaited?.state;
  return {
    reason,
    reference,
    returned: total(false),
    atCounter: total(true) + sum(unanswered.map(({ asked }) => asked)),
    inDoubt:
      !!state &&
      isUnsettled(state) &&
      (state.status === 'unknown' || !UNTOUCHED.includes(state.progress.step)),
  };
}
