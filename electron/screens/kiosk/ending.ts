import type { Ending } from '../../../shared/kiosk.ts';
import { isOnDevice } from '../../../shared/means.ts';
import { sum } from '../../../shared/money.ts';
import { isUnsettled, type Step } from '../../../shared/payment.ts';
import { cancellationSlip } from '../../../shared/slip/cancellation-slip.ts';
import type { Payments } from '../../payments/payments.ts';
import type { Core } from '../../platform/core/core.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import { dropWaitingJobs, queueSlip } from '../../selling/printing/print-jobs.ts';
import { abandonSale } from '../../selling/sales/checkout.ts';
import { releaseUses } from '../../selling/sales/promotions.ts';
import { printDeadline } from '../../selling/sales/receipts.ts';
import type { Sale } from '../../selling/sales/sales.ts';
import { holdsEndedTicket } from '../../selling/sales/ticket-dates.ts';
import { lacksPlaces, VISITOR } from '../../selling/slots/places.ts';
import { ticketsOf, undeliveredTickets, withdrawTickets } from '../../selling/tickets/tickets.ts';
import { concludeSale, hasCodeLeft } from './hand-over.ts';
import { endOf } from './patience.ts';
import { changeVisit, NOBODY, readVisit, saleOf, type Visit } from './visit.ts';

const LONG_GONE_MS = 10 * 60_000;
/** The steps at which nobody can have paid yet. */
const UNTOUCHED: Step[] = ['starting', 'scan', 'open-page'];

/**
 * Ends a visit, leaving the visitor with the tickets or with the money, and says which. With nothing to
 * say, the kiosk goes straight to the next visitor.
 */
export function endVisit(core: Core, payments: Payments, reason: Ending['reason']): void {
  const { store, settings, clock } = core;
  store.write(() => {
    const visit = readVisit(core);
    const sale = saleOf(core, visit);
    core.queue.hurry('places', VISITOR);
    if (!sale) {
      releaseUses(store, VISITOR);
      return changeVisit(core, NOBODY);
    }

    const tickets = ticketsOf(store, sale.id).map(({ id }) => id);
    dropWaitingJobs(store, tickets);
    // After a long power cut, whoever stands there is someone else.
    const witnessed = clock.now() < (endOf(visit, settings.kiosk) ?? 0) + LONG_GONE_MS;
    const last =
      sale.status === 'open' && !mustStand(core, sale)
        ? reverse(core, payments, sale, reason)
        : uphold(core, visit, sale, reason);
    releaseUses(store, VISITOR);
    if (!last || !witnessed) return changeVisit(core, NOBODY);

    if (last.ending) printEnding(core, sale, last.ending);
    changeVisit(core, { ...last, awaited: null, problem: null });
  });
}

/** A card terminal refunds nothing without the card, so only staff can undo what it took. */
export function needsCounterToRefund({ tenders }: Sale): boolean {
  return tenders.some(({ method }) => isOnDevice(method));
}

function mustStand(core: Core, sale: Sale): boolean {
  if (sale.remaining > 0) return false;
  return (
    hasCodeLeft(core, sale) ||
    (needsCounterToRefund(sale) &&
      !holdsEndedTicket(core, sale.basket.lines) &&
      !lacksPlaces(core.store, sale))
  );
}

/** The screen that closes a visit, if it needs one. */
type LastScreen = Pick<Visit, 'stage' | 'ending'> | null;

function uphold(core: Core, { stage }: Visit, sale: Sale, reason: Ending['reason']): LastScreen {
  const { store } = core;
  if (sale.status === 'open') concludeSale(core, sale);
  if (undeliveredTickets(store, sale.id).length === 0)
    return sale.status === 'open' ? { stage: 'thanks', ending: null } : null;
  const unsaid = sale.status === 'open' || (stage === 'on-screen' && reason === 'cancelled');
  return unsaid ? { stage: 'at-counter', ending: null } : null;
}

function reverse(core: Core, payments: Payments, sale: Sale, reason: Ending['reason']): LastScreen {
  withdrawTickets(core.store, ticketsOf(core.store, sale.id), 'void');
  abandonSale(core, payments, sale.id);
  const ending = endingOf(sale, reason);
  const hasNews = ending.returned + ending.atCounter > 0 || ending.inDoubt || reason === 'slot-gone';
  return hasNews ? { stage: 'ended', ending } : null;
}

function printEnding(core: Core, sale: Sale, ending: Ending): void {
  const { settings, clock } = core;
  if (!settings.printer) return;
  queueSlip(
    core,
    { kind: 'notice', subject: sale.id, title: 'Achat annulé', expiresAt: printDeadline(core, sale) },
    cancellationSlip(settings.shop, environmentOf(settings), clock.now(), ending, readVisit(core).language),
  );
}

function endingOf({ reference, tenders, attempts, awaited }: Sale, reason: Ending['reason']): Ending {
  const total = (onTerminal: boolean): number =>
    sum(tenders.filter(({ method }) => isOnDevice(method) === onTerminal).map(({ amount }) => amount));
  const unanswered = attempts.filter(
    ({ method, state, notes }) => isOnDevice(method) && isUnsettled(state) && notes.sentAt !== undefined,
  );
  const state = isOnDevice(awaited?.method) ? null : awaited?.state;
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
