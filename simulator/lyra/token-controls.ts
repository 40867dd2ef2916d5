import { amend, type Ledger } from './ledger.ts';
import type { Platform } from './platform.ts';
import type { ShopOptions, Subscription, Token, Transaction } from './records.ts';
import { reschedule } from './subscriptions/subscriptions.ts';
import { requireLiveToken } from './tokens.ts';

export type Instalment = Transaction & { recurrence: NonNullable<Transaction['recurrence']> };

export interface TokenControls {
  /** Oldest first, cancelled ones included. */
  tokens(): Token[];
  subscriptions(): Subscription[];
  /** What the nightly batch has made, for one subscription or for all. */
  instalments(subscriptionId?: string): Instalment[];
  /** Until `acceptToken`, or until the buyer saves another card. The default code is a lack of funds. */
  refuseToken(id: string, code?: string): void;
  acceptToken(id: string): void;
  /** Takes effect from now on, and is kept in the state file. */
  setOptions(options: Partial<ShopOptions>): void;
}

export function createTokenControls({ visit, copyOf }: Platform): TokenControls {
  return {
    tokens: () => copyOf((ledger) => ledger.tokens),
    subscriptions: () => copyOf((ledger) => ledger.subscriptions),
    instalments: (id) =>
      copyOf(({ transactions }) =>
        transactions.filter(isInstalment).filter(({ subscriptionId }) => !id || subscriptionId === id),
      ),
    refuseToken(id, code = '51') {
      if (!/^(?!00)\d\d$/.test(code)) throw new RangeError(`"${code}" is not a two-digit refusal code.`);
      visit((ledger) => setAnswer(ledger, id, code));
    },
    acceptToken: (id) => visit((ledger) => setAnswer(ledger, id, '00')),
    setOptions: (options) =>
      visit((ledger) => {
        amend(ledger, ledger.options, options);
        reschedule(ledger);
      }),
  };
}

function isInstalment(transaction: Transaction): transaction is Instalment {
  return transaction.recurrence !== null;
}

function setAnswer(ledger: Ledger, id: string, result: string): void {
  amend(ledger, requireLiveToken(ledger, id).card, { result, verificationResult: result });
}
