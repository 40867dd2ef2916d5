import { dayClosed, gapExplained } from '../books/day/closings.ts';
import { noteUnverified } from '../office/alerts/arrivals.ts';
import { keepBuyer } from '../office/alerts/buyers.ts';
import { announceLedger } from '../office/alerts/sources/card-ledger.ts';
import { announceClosing } from '../office/alerts/sources/closings.ts';
import { announceCard, announceExpiry, announceSubscription } from '../office/alerts/sources/memberships.ts';
import { announceCapture, announceGiveBack, announceStanding } from '../office/alerts/sources/payments.ts';
import { mailReturn } from '../office/alerts/web-buyers.ts';
import { loadAttempt } from '../payments/attempts.ts';
import { bookReturn, bookSpending } from '../payments/balance/by-balance.ts';
import type { DepositAttempt } from '../payments/captures.ts';
import {
  notesChanged,
  paymentCaptured,
  paymentChanged,
  paymentCounted,
  paymentMishap,
} from '../payments/events.ts';
import { moneyReturned } from '../payments/give-backs.ts';
import { ancvCalled } from '../payments/inbox/from-ancv.ts';
import type { LyraAttempt } from '../payments/lyra/notes.ts';
import { formLeaving } from '../payments/lyra/payment-page.ts';
import type { Payments } from '../payments/payments.ts';
import { isRestored } from '../payments/restored.ts';
import type { Core } from '../platform/core/core.ts';
import { clockJudged } from '../platform/core/timekeeper.ts';
import { deliverOrder } from '../screens/shop/lifecycle.ts';
import { takeOffScreen } from '../screens/till/screen.ts';
import { completeDeposit, holdDeposit } from '../selling/follow-ups/deposits.ts';
import { learnCardFaults } from '../selling/memberships/card-faults.ts';
import { cardNews, subscriptionChecked, subscriptionNews } from '../selling/memberships/events.ts';
import { checkPaidPeriods } from '../selling/memberships/subscriptions.ts';
import { printCardSlip } from '../selling/sales/card-slips.ts';
import { cancelPayments } from '../selling/sales/checkout.ts';
import { completeIfPaid, salePaid } from '../selling/sales/completion.ts';
import { saleLeftCounter } from '../selling/sales/open-sales.ts';
import { loadSale } from '../selling/sales/sales.ts';
import { holdsEndedTicket } from '../selling/sales/ticket-dates.ts';
import { bookReferences, freeReferences } from '../selling/tenders/references.ts';

/** Wires the listeners that every duty has. A part wires those that only it needs, as it is made. */
export function wireEvents(core: Core, payments: Payments): void {
  const { on, observe } = core.events;

  on(paymentChanged, ({ before, after }) => bookSpending(core, before, after));
  on(moneyReturned, (giveBack) => bookReturn(core, giveBack));
  on(paymentChanged, ({ before, after }) => bookReferences(core, before, after));
  on(moneyReturned, (giveBack) => freeReferences(core, giveBack));
  on(paymentCounted, (attempt) => onCounted(core, payments, attempt));
  on(paymentMishap, ({ attempt, mishap }) => printCardSlip(core, attempt, mishap));
  on(paymentCaptured, ({ attemptId }) => completeDeposit(core, payments, attemptId));
  on(clockJudged, () => core.queue.hurry('deposit'));
  on(salePaid, (sale) => checkPaidPeriods(core, sale));
  on(salePaid, (sale) => deliverOrder(core, sale));
  on(saleLeftCounter, ({ saleId }) => takeOffScreen(core, saleId));
  observe(notesChanged, ({ before, after }: Record<'before' | 'after', LyraAttempt>) =>
    learnCardFaults(core, before.notes.ledger, after.notes.ledger),
  );

  // The notification centre only observes, so no fault of its own can undo a payment.
  observe(paymentChanged, ({ before, after }) => announceStanding(core, before, after));
  observe(notesChanged, ({ before, after }) => announceLedger(core, before, after));
  observe(paymentCaptured, ({ attemptId }) => announceCapture(core, loadAttempt(core.store, attemptId)));
  observe(moneyReturned, (giveBack) => announceGiveBack(core, giveBack));
  observe(moneyReturned, (giveBack) => mailReturn(core, giveBack));
  observe(formLeaving, ({ attempt, language }) => keepBuyer(core, attempt, language));
  observe(ancvCalled, ({ verdict, reference }) => noteUnverified(core, 'ancv', verdict, reference));
  observe(cardNews, ({ customerId, token, news }) => announceCard(core, customerId, token, news));
  observe(subscriptionNews, ({ subscription, news }) => announceSubscription(core, subscription, news));
  observe(subscriptionChecked, (subscription) => announceExpiry(core, subscription));
  observe(dayClosed, (report) => announceClosing(core, report));
  // A webhook's receiver would count the day twice, so only the merchant hears of the closing again.
  observe(gapExplained, (report) => announceClosing(core, report, 'merchant'));
}

/** Moves a sale on, in the transaction that counts a payment toward it. A kiosk watches its own sales. */
function onCounted(core: Core, payments: Payments, attempt: DepositAttempt): void {
  const { saleId, saleOrigin, notes } = attempt;
  if (saleOrigin === 'kiosk') return;
  // « Recette » sells nothing, so what its trial of the card terminal takes is owed back from the start.
  if (saleOrigin === 'acceptance') payments.apply(attempt.id, { kind: 'withdraw', reason: 'abandoned' });
  else if (notes.depositDays !== undefined) holdDeposit(core, payments, attempt);
  else if (
    !isRestored(core.store, saleId) &&
    holdsEndedTicket(core, loadSale(core.store, saleId).basket.lines)
  )
    cancelPayments(core, payments, saleId, 'TICKET_OVER');
  else completeIfPaid(core, saleId);
}
