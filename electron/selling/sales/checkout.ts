import { parseBeneficiary } from '../../../shared/beneficiary.ts';
import type { Offer } from '../../../shared/contract/commands.ts';
import type { OwnOffer } from '../../../shared/contract/tenders.ts';
import { TEXTS } from '../../../shared/language.ts';
import {
  isCard,
  isChequeVacances,
  isConnect,
  isOnDevice,
  isRemoteMethod,
  type Method,
} from '../../../shared/means.ts';
import { formatMoney, sum } from '../../../shared/money.ts';
import { faceValueOf } from '../../../shared/own-takings.ts';
import {
  CASH_LIMIT,
  inInstalments,
  isUnsettled,
  LARGEST_NOTE,
  type Tender,
} from '../../../shared/payment.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { isEmail, oneLine } from '../../../shared/text.ts';
import { beginDay, bookInDay } from '../../books/day/closings.ts';
import { recordTrace } from '../../books/day/traces.ts';
import { requireRightClock } from '../../books/day/wrong-clock.ts';
import { offeredInstalments } from '../../connectors/lyra/instalments.ts';
import type { Attempt } from '../../payments/attempts.ts';
import type { BalanceNotes } from '../../payments/balance/by-balance.ts';
import type { DepositNotes } from '../../payments/captures.ts';
import type { LyraNotes, SubscriptionNotes } from '../../payments/lyra/notes.ts';
import { counts, isAwaited } from '../../payments/machine.ts';
import type { PaymentRequest, Payments } from '../../payments/payments.ts';
import { requireNotRestored } from '../../payments/restored.ts';
import type { Core } from '../../platform/core/core.ts';
import { requireInService } from '../../site/membership.ts';
import { badgeById, readBadge } from '../badges/reading.ts';
import { queueDrawer } from '../printing/print-jobs.ts';
import { holdingOf, holdPlaces } from '../slots/places.ts';
import { requireUnusedHere } from '../tenders/references.ts';
import { serialsOf } from '../tickets/issuing.ts';
import { planOwnPayment } from './own-payment.ts';
import { requireGoodPromotion } from './promotions.ts';
import { endSale, loadSale, operatorOf, type Sale } from './sales.ts';
import { requireUsableTickets } from './ticket-dates.ts';

/** The notes that mark a payment as a remote request, a web buyer's, a deposit or a subscription's first payment. */
export type Terms = Pick<
  DepositNotes & SubscriptionNotes,
  'remote' | 'online' | 'depositDays' | 'customer' | 'subscribes'
>;

/** An offer, and whether the hub has `cleared` its references. No window can say so. */
export type ClearedOffer = Offer & { cleared?: boolean };

/** Starts a payment for as much of the sale as the offer can cover. */
export function pay(
  core: Core,
  payments: Payments,
  sale: Sale,
  offer: ClearedOffer,
  terms: Terms = {},
): void {
  const { method } = offer;
  if (sale.status !== 'open' || sale.origin === 'deposit') throw new Refusal('stale');
  if (sale.basket.lines.length === 0) throw new Refusal('basket-empty');
  if (method !== 'own' && !core.methods.includes(method)) throw new Refusal('method-not-set-up', method);
  if (sale.environment === 'training' && isRemoteMethod(method)) throw new Refusal('other-environment');
  if (core.isDiskFull()) throw new Refusal('disk-full');
  requireRightClock(core);
  requireInService(core.store);
  requireNotRestored(core.store, sale);
  requireUsableTickets(core, sale.basket.lines);
  if (sale.tenders.length === 0 && !sale.awaited) requireGoodPromotion(core, sale);
  const isBlocked = sale.basket.lines.some(({ topUp }) => topUp && badgeById(core, topUp.badge.id)?.blocked);
  if (isBlocked && sale.tenders.length === 0) throw new Refusal('badge-blocked');
  const beneficiary = method === 'ancv-id' ? parseBeneficiary(offer.beneficiary) : null;
  const room = roomFor(sale, method);
  const isDeposit = terms.depositDays !== undefined;
  if (isDeposit) requireDepositable(sale, method);

  const { awaited } = sale;
  // A double tap, or a code held under the scanner: what is asked for is already under way.
  if (awaited?.method === method && awaited.beneficiary === beneficiary) return;
  if (awaited && !(method === 'ancv-id' && showsUnscannedQr(awaited)))
    throw new Refusal('payment-in-progress');

  // Money that the card terminal may have taken must not be taken again, nor recorded by hand.
  const terminalInDoubt = sale.attempts.some(
    (attempt) => isOnDevice(attempt.method) && isUnsettled(attempt.state),
  );
  if (isCard(method) && terminalInDoubt) throw new Refusal('terminal-in-doubt');

  // Nobody would be there to be handed a printed code.
  if (terms.remote && sale.basket.lines.some(({ topUp }) => topUp?.seed))
    throw new Refusal('request-has-code');
  const notes =
    offer.method === 'balance'
      ? badgeNotes(core, sale, offer.code)
      : offer.method === 'card-form'
        ? { ...terms, ...formNotes(core, offer, room) }
        : {
            ...terms,
            deferred:
              isDeposit ||
              sale.origin === 'shop' ||
              (sale.origin === 'kiosk' && core.settings.kiosk.deferredCapture),
          };
  const request = { saleId: sale.id, operator: operatorOf(core, sale.origin), method, beneficiary, notes };
  core.store.write(() => {
    holdPlaces(core, holdingOf(sale), sale.basket.lines);
    beginDay(core);
    if (awaited) payments.apply(awaited.id, { kind: 'withdraw', reason: 'abandoned' });
    if (offer.method === 'card-manual') {
      return payments.take(
        { ...request, asked: room },
        { authorization: oneLine(offer.authorization ?? '') || undefined },
      );
    }
    if (offer.method === 'own') return takeOwn(core, payments, sale, offer, request);
    if (!('handed' in offer)) return payments.ask({ ...request, asked: room });
    const asked = Math.min(room, offer.handed);
    const { currency } = core.settings.shop;
    if (offer.handed - asked >= LARGEST_NOTE[currency])
      throw new Refusal('handed-too-large', formatMoney(offer.handed, currency));
    if (offer.method === 'cash' && !offer.nonResident) requireLawfulCash(core, sale, asked);
    if (sale.origin === 'till') queueDrawer(core);
    payments.take({ ...request, asked }, { handed: offer.handed });
  });
}

function takeOwn(
  core: Core,
  payments: Payments,
  sale: Sale,
  offer: OwnOffer & ClearedOffer,
  request: Omit<PaymentRequest, 'asked'>,
): void {
  const { asked, own, claim } = planOwnPayment(core, sale, offer);
  if (claim && !offer.cleared) requireUnusedHere(core.store, claim);
  if (claim) own.once = offer.cleared ? 'cleared' : 'unchecked';
  if (sale.origin === 'till' && (own.paper || own.change > 0)) queueDrawer(core);
  payments.take({ ...request, asked }, { handed: faceValueOf(own), own });
}

function roomFor({ remaining, eligibleRemaining, goodsRemaining }: Sale, method: Method): number {
  if (remaining === 0) throw new Refusal('stale');
  if (isChequeVacances(method) && eligibleRemaining === 0) throw new Refusal('nothing-eligible');
  if (method === 'balance' && goodsRemaining === 0) throw new Refusal('gift-for-gift');
  return isChequeVacances(method) ? eligibleRemaining : method === 'balance' ? goodsRemaining : remaining;
}

function badgeNotes(core: Core, { environment, origin }: Sale, text: string): BalanceNotes {
  const { badge, proven } = readBadge(core, { text, environment });
  return { badge, ...(origin === 'kiosk' && !proven && { unproven: true }) };
}

function requireDepositable({ basket }: Sale, method: Method): void {
  if (basket.lines.some((line) => line.ticket ?? line.topUp)) throw new Refusal('deposit-has-tickets');
  if (basket.eligibleTotal < basket.total || !isConnect(method)) throw new Refusal('deposit-not-eligible');
}

function formNotes(
  { settings }: Core,
  offer: Extract<Offer, { method: 'card-form' }>,
  amount: number,
): LyraNotes {
  const email = oneLine(offer.buyer?.email ?? '');
  if (email !== '' && !isEmail(email)) throw new Refusal('email-invalid', email);
  const buyer = offer.buyer && { ...offer.buyer, email };
  if (!offer.instalments) return { buyer };
  const plan = offeredInstalments(settings.lyra);
  if (!plan || amount < Math.max(plan.minimum, plan.count)) throw new Refusal('no-instalments');
  return { buyer, instalments: inInstalments(amount, plan.count, plan.periodDays) };
}

/** While no phone has taken our QR code, scanning the customer instead replaces it. */
export function showsUnscannedQr({ method, state }: Attempt): boolean {
  return (
    method === 'ancv-qr' &&
    isUnsettled(state) &&
    ['starting', 'scan', 'scan-again'].includes(state.progress.step)
  );
}

function requireLawfulCash({ settings }: Core, sale: Sale, amount: number): void {
  const cash = sum(sale.tenders.filter((tender) => tender.method === 'cash').map((tender) => tender.amount));
  if (settings.shop.currency === 'EUR' && cash + amount > CASH_LIMIT) {
    throw new Refusal('cash-limit', formatMoney(CASH_LIMIT, 'EUR'));
  }
}

/** Stops the payment under way and gives back all that the sale has taken. The basket stays. */
export function cancelPayments(core: Core, payments: Payments, saleId: string, cause?: string): void {
  core.store.write(() => {
    const sale = loadSale(core.store, saleId);
    if (sale.status !== 'open') throw new Refusal('stale');
    requireNotRestored(core.store, sale);
    beginDay(core);
    for (const attempt of sale.attempts) {
      if (isAwaited(attempt)) payments.apply(attempt.id, { kind: 'withdraw', reason: 'abandoned' });
      if (counts(attempt)) payments.apply(attempt.id, { kind: 'withdraw', reason: 'rest-unpaid', cause });
    }
    // A visitor, a deadline or a deposit's release cancels too, and none of those is a cashier's gesture.
    const traced = cause === undefined && ['till', 'request', 'command-line'].includes(sale.origin);
    noteHandedBack(core, sale.reference, sale.tenders, traced);
  });
}

/** Gives back one payment by a merchant's tender, as when its amount was mistyped. The sale keeps its others. */
export function handBack(core: Core, payments: Payments, sale: Sale, attemptId: string): void {
  const tender = sale.tenders.find((each) => each.attemptId === attemptId && each.method === 'own');
  if (sale.status !== 'open' || !tender) throw new Refusal('stale');
  if (sale.awaited) throw new Refusal('payment-in-progress');
  requireNotRestored(core.store, sale);
  core.store.write(() => {
    beginDay(core);
    payments.apply(attemptId, { kind: 'withdraw', reason: 'rest-unpaid' });
    noteHandedBack(core, sale.reference, [tender], true);
  });
}

function noteHandedBack(core: Core, reference: string, tenders: Tender[], traced: boolean): void {
  for (const { method, amount, proof } of traced ? tenders : []) {
    const detail = proof.own?.name ?? TEXTS.fr.takings.ways[method];
    recordTrace(core, { what: 'payment-cancelled', amount, detail, reference });
  }
  if (!tenders.some(({ proof }) => proof.own?.paper ?? proof.handed !== undefined)) return;
  queueDrawer(core);
  if (traced) recordTrace(core, { what: 'drawer-opened', reference });
}

export function abandonSale(core: Core, payments: Payments, saleId: string): void {
  const { store } = core;
  store.write(() => {
    cancelPayments(core, payments, saleId);
    const sale = loadSale(store, saleId);
    const { reference, environment, basket } = sale;
    const operator = operatorOf(core, sale.origin);
    endSale(
      core,
      sale,
      'abandoned',
      bookInDay(core, 'abandon', {
        saleId,
        reference,
        operator,
        environment,
        basket,
        origin: sale.origin,
        ...serialsOf(store, sale),
      }).day,
    );
  });
}
