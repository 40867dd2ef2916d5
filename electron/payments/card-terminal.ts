import type { Currency } from '../../shared/money.ts';
import { type CardTerminal, TERMINAL_PATIENCE_MS } from '../card-terminal/client.ts';
import type { Clock } from '../system/clock.ts';
import type { Observation } from './machine.ts';
import type { Provider } from './provider.ts';

/** A request that has not left by then, for a restart, would meet another customer's card. */
const CUSTOMER_PRESENT_MS = 60_000;

/** The shop's own terminal. It cannot be asked anything, so what was sent and not answered is for a manager. */
export function byCardTerminal(terminal: CardTerminal, clock: Clock, currency: Currency): Provider {
  const doubt = (cause: string): Observation => ({ kind: 'unsure', cause, needsManager: true });

  return {
    async start(attempt, remember) {
      const verdict = await terminal.run({ kind: 'debit', amount: attempt.asked, currency }, () => {
        const sentAt = clock.now();
        const progress = { step: 'terminal', expiresAt: sentAt + TERMINAL_PATIENCE_MS } as const;
        return !remember({ sentAt }, { kind: 'waiting', progress }).withdrawal;
      });
      if (verdict.kind === 'done') return { kind: 'paid', amount: attempt.asked, proof: verdict.proof };
      return verdict.kind === 'not-done' ? { kind: 'failed', reason: verdict.reason } : doubt(verdict.cause);
    },

    async read({ state, notes, withdrawal, createdAt }) {
      if (state.status === 'failed') return { kind: 'failed', reason: 'CANCELLED' };
      if (notes.sentAt !== undefined)
        return doubt(state.status === 'unknown' ? state.cause : 'TERMINAL_LINK_LOST');
      if (withdrawal) return { kind: 'failed', reason: 'CANCELLED' };
      return clock.now() - createdAt > CUSTOMER_PRESENT_MS
        ? { kind: 'failed', reason: 'NOT_STARTED' }
        : { kind: 'unstarted' };
    },

    // Only its red button stops a terminal.
    async cancel() {},

    // A refund needs the customer's card, so none is ever tried again unasked.
    async refund(attempt, giveBack, remember) {
      if (giveBack.notes.sentAt !== undefined) return { kind: 'refused', cause: 'TERMINAL_LINK_LOST' };
      // At a kiosk, or after a manager's late word, whoever stands at the terminal is not that customer.
      const vouched = attempt.state.status === 'paid' && attempt.state.proof.vouchedBy !== undefined;
      const customerGone = giveBack.reason !== 'refund' && (vouched || attempt.saleOrigin === 'kiosk');
      const askedAt = giveBack.notes.askedAt ?? (customerGone ? 0 : giveBack.createdAt);
      if (clock.now() - askedAt > CUSTOMER_PRESENT_MS)
        return { kind: 'refused', cause: 'TERMINAL_NEEDS_CARD' };

      const verdict = await terminal.run({ kind: 'refund', amount: giveBack.amount, currency }, () => {
        remember.giveBack({ sentAt: clock.now() });
        return true;
      });
      if (verdict.kind === 'done') return { kind: 'done' };
      return { kind: 'refused', cause: verdict.kind === 'not-done' ? verdict.reason : verdict.cause };
    },
  };
}
