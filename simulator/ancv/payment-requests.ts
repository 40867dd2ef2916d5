import { HOUR_MS } from '../clock.ts';
import type { Ledger } from './ledger.ts';
import { qrText } from './qr-code.ts';
import type { PreTransaction } from './records.ts';

/** ANCV is not told where a QR code goes. One that outlives a wait at the counter is taken to be printed. */
const ON_SCREEN_LIMIT_MS = HOUR_MS;

interface Request {
  qrText: string;
  /** In cents. */
  amount: number;
  label?: string;
  expiresAt: number;
}

/** What `/contact` sent. */
export interface Mail extends Request {
  to: string;
  state: PreTransaction['state'];
}

export interface PayableCode extends Request {
  medium: 'screen' | 'slip' | 'email';
  to?: string;
  createdAt: number;
}

/** Oldest first. */
export function mailbox({ preTransactions }: Ledger): Mail[] {
  return preTransactions.flatMap((preTransaction) => {
    const { sentTo, state } = preTransaction;
    return sentTo === undefined ? [] : { to: sentTo, ...describe(preTransaction), state };
  });
}

/** Newest first. */
export function payableCodes({ preTransactions }: Ledger): PayableCode[] {
  return preTransactions
    .filter(({ state }) => state === 'PROCESSING')
    .reverse()
    .map((preTransaction) => ({
      ...describe(preTransaction),
      medium: mediumOf(preTransaction),
      to: preTransaction.sentTo,
      createdAt: preTransaction.createdAt,
    }));
}

function describe(preTransaction: PreTransaction): Request {
  const { order, expiresAt } = preTransaction;
  return { qrText: qrText(preTransaction), amount: order.amount.total, label: order.label, expiresAt };
}

function mediumOf({ sentTo, createdAt, expiresAt }: PreTransaction): PayableCode['medium'] {
  if (sentTo !== undefined) return 'email';
  return expiresAt - createdAt <= ON_SCREEN_LIMIT_MS ? 'screen' : 'slip';
}
