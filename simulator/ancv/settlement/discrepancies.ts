import { EURO } from '../bodies.ts';
import { amend, type Ledger, newIdentity } from '../ledger.ts';
import { authorize, cancel } from '../lifecycle.ts';
import type { Transaction } from '../records.ts';

type OnTransaction = { transactionId: string } & (
  | { kind: 'missing' | 'cancelled' | 'fee' | 'conflicted' | 'unpaid' }
  /** In cents. By default, one euro off what was authorised. */
  | { kind: 'amount'; amount?: number }
  | { kind: 'delayed'; state?: 'DELAYED' | 'NO_SLIP_FOUND' }
);

interface Stranger {
  kind: 'stranger';
  terminalId: string;
  shopId?: number;
  amount: number;
}

/** A way for ANCV's books to disagree with the till's. */
export type Discrepancy = OnTransaction | Stranger;

const BEFORE_ACQUISITION: readonly Transaction['state'][] = ['AUTHORIZED', 'VALIDATED'];
const BEFORE_TRANSFER: readonly Transaction['state'][] = [...BEFORE_ACQUISITION, 'CONSIGNED'];
/** None of the simulated phones, whose balances must not move. */
const STRANGER_ACCOUNT = '10001001428';

/** Returns the transaction's id. An issued journal is never rewritten, so planting too late throws. */
export function plant(ledger: Ledger, discrepancy: Discrepancy): string {
  if (discrepancy.kind === 'stranger') return addStranger(ledger, discrepancy);
  const { kind, transactionId } = discrepancy;
  const transaction = ledger.transactions.find(({ id }) => id === transactionId);
  if (!transaction) throw new Error(`The ANCV simulator has no transaction ${transactionId}.`);
  const obstacle = obstacleTo(kind, transaction);
  if (obstacle) throw new Error(`Cannot plant "${kind}" on ${transactionId}: ${obstacle}.`);
  if (kind === 'cancelled') cancel(ledger, transaction, { reason: 'OTHER', at: ledger.now });
  if (kind === 'amount') changeAmount(ledger, transaction, discrepancy.amount);
  transaction.planted = { ...transaction.planted, ...marksOf(discrepancy) };
  ledger.changed = true;
  return transactionId;
}

function obstacleTo(kind: OnTransaction['kind'], { state, journalled }: Transaction): string | undefined {
  if (kind === 'missing') return journalled && 'it is in a journal already';
  if (kind === 'fee' && state === 'PAID') return journalled?.BRJ ? 'it is in a BRJ already' : undefined;
  const states = kind === 'conflicted' || kind === 'delayed' ? BEFORE_ACQUISITION : BEFORE_TRANSFER;
  return states.includes(state) ? undefined : `it is ${state}`;
}

/** What the later runs are to do wrong. The other discrepancies take effect at once. */
function marksOf(discrepancy: OnTransaction): Transaction['planted'] {
  switch (discrepancy.kind) {
    case 'missing':
      return { missing: true };
    case 'fee':
      return { shortByCents: 1 };
    case 'conflicted':
      return { stuckAs: 'CONFLICTED' };
    case 'delayed':
      return { stuckAs: discrepancy.state ?? 'DELAYED' };
    case 'unpaid':
      return { unpaid: true };
    case 'cancelled':
    case 'amount':
      return {};
  }
}

function changeAmount(ledger: Ledger, transaction: Transaction, cents: number | undefined): void {
  const { authorization } = transaction;
  if (!authorization) throw new Error(`Transaction ${transaction.id} has no authorisation.`);
  const total = checkedCents(cents ?? authorization.total + (authorization.total > 100 ? -100 : 100));
  amend(ledger, transaction, { authorization: { ...authorization, total } });
}

function addStranger(ledger: Ledger, { terminalId, shopId = ledger.shop.shopId, amount }: Stranger): string {
  const total = checkedCents(amount);
  const identity = newIdentity(ledger);
  const transaction: Transaction = {
    ...identity,
    state: 'INITIALIZED',
    merchant: { shopId, terminalId },
    order: { id: `commande-${identity.id}`, paymentId: '1', amount: { total, currency: EURO } },
    paymentMethod: { tspdMode: '001', captureMode: 'NORMAL' },
    payer: { accountId: STRANGER_ACCOUNT, beneficiaryId: STRANGER_ACCOUNT, asked: total, offered: total },
  };
  ledger.transactions.push(transaction);
  authorize(ledger, transaction, total);
  return transaction.id;
}

function checkedCents(cents: number): number {
  if (!Number.isInteger(cents) || cents < 1) throw new RangeError(`${cents} is not an amount in cents.`);
  return cents;
}
