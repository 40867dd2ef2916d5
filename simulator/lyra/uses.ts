import type { Ledger } from './ledger.ts';
import type { Action, Checkout, Token } from './records.ts';
import { PageRefusal } from './refusal.ts';
import { findSubscription } from './subscriptions/subscriptions.ts';
import { findToken, obstacleOf } from './tokens.ts';

export interface Use {
  pays: boolean;
  subscribes: boolean;
  /** What is done with the token. A PAYMENT may name none. */
  token: 'create' | 'offer' | 'update' | 'use';
}

/** §5 of the token guide, by `vads_page_action`. */
export const USES: Record<Action, Use> = {
  PAYMENT: { pays: true, subscribes: false, token: 'use' },
  REGISTER: { pays: false, subscribes: false, token: 'create' },
  REGISTER_UPDATE: { pays: false, subscribes: false, token: 'update' },
  REGISTER_PAY: { pays: true, subscribes: false, token: 'create' },
  REGISTER_SUBSCRIBE: { pays: false, subscribes: true, token: 'create' },
  REGISTER_PAY_SUBSCRIBE: { pays: true, subscribes: true, token: 'create' },
  SUBSCRIBE: { pays: false, subscribes: true, token: 'use' },
  ASK_REGISTER_PAY: { pays: true, subscribes: false, token: 'offer' },
};

type Form = Pick<Checkout, 'action' | 'mode' | 'fields'>;

function mayCreateToken({ action }: Form): boolean {
  return USES[action].token === 'create' || USES[action].token === 'offer';
}

/** The existing token that the form is about. */
export function namedToken(ledger: Ledger, form: Form): Token | undefined {
  const id = form.fields.vads_identifier;
  if (!id || mayCreateToken(form)) return undefined;
  const token = findToken(ledger, id, form.mode);
  if (!token)
    throw new PageRefusal('unknown vads_identifier', 'Le champ vads_identifier ne désigne aucun alias.');
  if (token.cancelledAt !== null)
    throw new PageRefusal('cancelled vads_identifier', 'Cet alias a été résilié.');
  return token;
}

/** The token whose card the buyer only confirms. A payment asks for a new card in place of an expired one. */
export function tokenToConfirm(ledger: Ledger, form: Form): Token | undefined {
  const token = namedToken(ledger, form);
  if (!token || USES[form.action].token !== 'use') return undefined;
  return form.action === 'PAYMENT' && obstacleOf(token, ledger.now) ? undefined : token;
}

/** Checked again when the buyer finishes, as another page may have taken a name meanwhile. */
export function checkNamesAreFree(ledger: Ledger, form: Form): void {
  const { vads_identifier: token, vads_subscription: subscription } = form.fields;
  if (token && mayCreateToken(form)) {
    if (/^[A-Za-z\d]{32}$/.test(token)) {
      throw new PageRefusal(
        'invalid vads_identifier',
        'Le champ vads_identifier ne peut compter 32 lettres ou chiffres : ce format est réservé à la plateforme.',
      );
    }
    if (findToken(ledger, token, form.mode)) {
      throw new PageRefusal('reused vads_identifier', 'Ce vads_identifier désigne déjà un alias.');
    }
  }
  if (subscription && USES[form.action].subscribes && findSubscription(ledger, subscription, form.mode)) {
    throw new PageRefusal('reused vads_subscription', 'Ce vads_subscription désigne déjà un abonnement.');
  }
}
