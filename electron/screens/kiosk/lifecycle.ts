import type { PrinterState } from '../../../shared/contract/views.ts';
import { isUnsettled } from '../../../shared/payment.ts';
import { needsManager } from '../../payments/machine.ts';
import type { Payments } from '../../payments/payments.ts';
import type { Core } from '../../platform/core/core.ts';
import type { Sale } from '../../selling/sales/sales.ts';
import { holdsEndedTicket } from '../../selling/sales/ticket-dates.ts';
import { lacksPlaces } from '../../selling/slots/places.ts';
import { endVisit } from './ending.ts';
import { beginHandOver, watchPrinting } from './hand-over.ts';
import { hasRunOut } from './patience.ts';
import { changeVisit, readVisit, saleOf, type Visit } from './visit.ts';

/** Moves the visit on from what has happened to it: payments, paper and time. It can run at any moment. */
export function supervise(core: Core, payments: Payments, printer: PrinterState): void {
  const visit = readVisit(core);
  const sale = saleOf(core, visit);
  // The sale waits as it is: it can be neither recorded nor undone under a wrong date.
  if (sale?.status === 'open' && core.timekeeper.isWrong()) return;
  if (hasRunOut(visit, core.settings.kiosk, core.clock.now())) endVisit(core, payments, 'idle');
  else if (sale?.status !== 'open') return;
  else if (hasFailed(core, visit, sale)) endVisit(core, payments, 'fault');
  else if (sale.remaining > 0) notePayment(core, visit, sale);
  // The job `places` obtains them again, or ends the visit.
  else if (!isHandingOver(visit) && lacksPlaces(core.store, sale)) return;
  else if (!isHandingOver(visit)) beginHandOver(core, sale);
  else if (visit.stage !== 'no-paper') watchPrinting(core, visit, sale, printer);
}

export function isHandingOver({ stage }: Visit): boolean {
  return stage === 'printing' || stage === 'no-paper' || stage === 'on-screen';
}

function hasFailed(core: Core, visit: Visit, { remaining, awaited, basket }: Sale): boolean {
  // Money that is missing during the hand-over means that a payment was undone at its provider.
  if (isHandingOver(visit)) return remaining > 0;
  return (awaited !== null && needsManager(awaited)) || holdsEndedTicket(core, basket.lines);
}

/** Each thing that happens to a payment gives the visitor their time afresh. */
function notePayment(core: Core, visit: Visit, sale: Sale): void {
  const last = sale.attempts.at(-1);
  const state = sale.awaited?.state;
  const awaited = state && isUnsettled(state) ? state.progress : null;
  // Each card that is tried on Lyra's page shows that the visitor is still there.
  const progress = `${last?.id} ${awaited?.step} ${last?.notes.ledger?.length ?? 0}`;
  if (progress !== visit.progress) changeVisit(core, { progress, awaited });
}
