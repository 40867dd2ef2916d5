import { Refusal } from '../../../shared/refusal.ts';
import { recordAction } from '../../books/journal/journal.ts';
import type { Payments } from '../../payments/payments.ts';
import type { Core } from '../../platform/core/core.ts';
import type { JobResult } from '../../platform/store/queue.ts';
import { requireCardsUnusedHere } from '../../selling/memberships/cards-in-use.ts';
import { unsharedTokens } from '../../selling/memberships/customer-copy.ts';
import { findCustomer } from '../../selling/memberships/customers.ts';
import { noteHeldBack } from '../../site/held-back.ts';
import { SITE_OPERATOR } from '../../site/records.ts';
import { eraseCustomer } from './erasure.ts';

/** The queue's worker: erases here a customer whom another terminal has erased, as soon as nothing forbids it. */
export async function followErasure(core: Core, payments: Payments, id: string): Promise<JobResult> {
  const { store, queue } = core;
  const change = { what: 'erasure', subject: id } as const;
  try {
    store.write(() => {
      const customer = findCustomer(store, id);
      if (!customer) return;
      requireCardsUnusedHere(store, id);
      // The terminal that erased them has Lyra cancel the cards that it knew.
      for (const token of unsharedTokens(store, id)) queue.add('token', token);
      eraseCustomer(core, payments, customer);
      recordAction(core, SITE_OPERATOR, 'erase');
    });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    noteHeldBack(core, change, error.problem);
    return { kind: 'retry' };
  }
  noteHeldBack(core, change, null);
  store.get('PRAGMA wal_checkpoint(TRUNCATE)');
  return { kind: 'done' };
}
