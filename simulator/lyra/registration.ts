import { requireOpen } from './checkout.ts';
import { amend, type Ledger } from './ledger.ts';
import type { Card, Checkout, Token, Transaction } from './records.ts';
import { subscribe } from './subscriptions/subscriptions.ts';
import { createToken, duplicateOf, obstacleOf, updateToken } from './tokens.ts';
import { checkNamesAreFree, namedToken, USES } from './uses.ts';

export interface Presentation {
  card: Card;
  source: Transaction['cardSource'];
  authenticates: boolean;
  /** The box of ASK_REGISTER_PAY. */
  agreesToSave: boolean;
}

type Registration = Pick<Transaction, 'token' | 'saving' | 'subscriptionId'>;

/** Makes or updates the token, then the subscription, as far as the form asks and the bank allows. */
export function register(
  ledger: Ledger,
  checkout: Checkout,
  presentation: Presentation,
  accepted: boolean,
): Registration {
  const { token, saving } = saveCard(ledger, checkout, presentation, accepted);
  if (token && accepted) concludeWith(ledger, checkout, token);
  return { token: token?.id ?? null, saving, subscriptionId: checkout.subscriptionId };
}

/** SUBSCRIBE checks the saved card but, unlike every other use, leaves no transaction (§14.6.7). */
export function subscribeWithToken(ledger: Ledger, checkout: Checkout, token: Token): boolean {
  requireOpen(checkout);
  checkNamesAreFree(ledger, checkout);
  const accepted = !obstacleOf(token, ledger.now) && token.card.verificationResult === '00';
  if (accepted) concludeWith(ledger, checkout, token);
  amend(ledger, checkout, { state: accepted ? 'paid' : 'refused' });
  ledger.notify({ trigger: 'PAY', checkout, transaction: null });
  return accepted;
}

function concludeWith(ledger: Ledger, checkout: Checkout, token: Token): void {
  amend(ledger, token, { usedAt: ledger.now });
  if (!checkout.plan) return;
  amend(ledger, checkout, { subscriptionId: subscribe(ledger, token, checkout.plan, checkout.fields).id });
}

function saveCard(
  ledger: Ledger,
  checkout: Checkout,
  { card, source, agreesToSave }: Presentation,
  accepted: boolean,
): { token?: Token; saving: Transaction['saving'] } {
  const named = namedToken(ledger, checkout);
  if (named) {
    if (source === 'TOKEN') return { token: named, saving: null };
    if (accepted) updateToken(ledger, named, checkout, card);
    return { token: named, saving: accepted ? 'UPDATED' : 'NOT_UPDATED' };
  }
  const wish = USES[checkout.action].token;
  if (wish !== 'create' && !(wish === 'offer' && agreesToSave)) return { saving: null };
  if (!accepted) return { saving: 'NOT_CREATED' };
  const duplicate = duplicateOf(ledger, checkout.mode, card);
  if (duplicate) return { token: duplicate, saving: 'PREVIOUSLY_REGISTERED' };
  return { token: createToken(ledger, checkout, card), saving: 'CREATED' };
}
