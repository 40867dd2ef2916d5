import { hasExpired, shownCard } from './cards.ts';
import { amend, enter, type Ledger, nextId } from './ledger.ts';
import type { Card, Checkout, Fields, Mode, Token, Transaction } from './records.ts';
import { Rejection } from './rejections.ts';
import { cancelSubscription } from './subscriptions/subscriptions.ts';

const PURGE_MONTHS = 15;

export function findToken(ledger: Ledger, id: string | null | undefined, mode?: Mode): Token | undefined {
  return ledger.tokens.find((token) => token.id === id && (!mode || token.mode === mode));
}

export function tokenOf(ledger: Ledger, { token: id, mode }: Pick<Transaction, 'token' | 'mode'>): Token {
  const token = findToken(ledger, id, mode);
  if (!token) throw new Error(`The Lyra simulator has lost token ${id}.`);
  return token;
}

export function requireLiveToken(ledger: Ledger, id: string, mode?: Mode): Token {
  const token = findToken(ledger, id, mode);
  if (!token) throw new Rejection('PSP_030');
  if (token.cancelledAt !== null) throw new Rejection('PSP_031');
  return token;
}

/** The `vads_payment_error` of a token that cannot be put to its bank at that time. */
export function obstacleOf(token: Token, at: number): Transaction['paymentError'] {
  const purge = new Date(token.usedAt);
  purge.setUTCMonth(purge.getUTCMonth() + PURGE_MONTHS);
  if (token.cancelledAt !== null || at >= purge.getTime()) return 107;
  return hasExpired(token.card, at) ? 8 : null;
}

/** Asks the bank with no buyer present. The card must still be valid on the day of the capture. */
export function chargeToken(
  ledger: Ledger,
  payment: Pick<Transaction, 'mode' | 'token' | 'amount' | 'expectedCaptureAt'>,
): Pick<Transaction, 'card' | 'authorisation' | 'paymentError'> {
  const token = tokenOf(ledger, payment);
  const card = shownCard(token.card);
  const paymentError = obstacleOf(token, payment.expectedCaptureAt);
  if (paymentError) return { card, paymentError, authorisation: null };
  amend(ledger, token, { usedAt: ledger.now });
  const authorisation = { at: ledger.now, amount: payment.amount, result: token.card.result };
  return { card, paymentError, authorisation };
}

/** The latest token with the same number and expiry, when the shop has asked to reuse it. */
export function duplicateOf(ledger: Ledger, mode: Mode, { number, expiry }: Card): Token | undefined {
  if (!ledger.options.detectDuplicateCards) return undefined;
  return ledger.tokens.findLast(
    ({ card, ...token }) =>
      token.mode === mode &&
      token.cancelledAt === null &&
      card.number === number &&
      card.expiry.month === expiry.month &&
      card.expiry.year === expiry.year,
  );
}

export function createToken(ledger: Ledger, { mode, fields }: Checkout, card: Card): Token {
  return enter<Token>(ledger, ledger.tokens, {
    id: fields.vads_identifier || nextId(ledger),
    mode,
    card,
    customer: customerFields(fields),
    createdAt: ledger.now,
    usedAt: ledger.now,
    cancelledAt: null,
  });
}

export function updateToken(ledger: Ledger, token: Token, { fields }: Checkout, card: Card): void {
  amend(ledger, token, { card, customer: { ...token.customer, ...customerFields(fields) } });
}

/** The guide does not say what becomes of its subscriptions. Here those still running end with it. */
export function cancelToken(ledger: Ledger, token: Token): void {
  amend(ledger, token, { cancelledAt: ledger.now });
  for (const subscription of ledger.subscriptions) {
    const isItsOwn = subscription.token === token.id && subscription.mode === token.mode;
    if (isItsOwn && subscription.next) cancelSubscription(ledger, subscription);
  }
}

function customerFields(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).filter(([name]) => name.startsWith('vads_cust_')));
}
