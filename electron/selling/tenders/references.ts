import { sum } from '../../../shared/money.ts';
import type { TenderUse } from '../../../shared/own-tender.ts';
import { type OwnProof, referenceKeysOf } from '../../../shared/own-tender.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { Environment } from '../../../shared/sale-record.ts';
import { record } from '../../books/journal/journal.ts';
import { type Attempt, loadAttempt } from '../../payments/attempts.ts';
import { type GiveBack, giveBacksOf } from '../../payments/give-backs.ts';
import type { Core } from '../../platform/core/core.ts';
import type { Store } from '../../platform/store/store.ts';
import { HUB_PATIENCE_MS, type SiteLink } from '../../site/link.ts';
import { noteRequest, releaseRequest } from '../../site/requests.ts';

// A reference that pays only once is held at the hub while its payment is committed. The payment's row then reaches
// the hub before the hold's release, so the reference is never free in between.

export interface Claim {
  environment: Environment;
  tender: string;
  keys: string[];
}

/**
 * Runs `pay` in one transaction, unless the hub knows one of the references to be taken. A hub that is out of reach
 * stops no sale: `pay` is then told that nothing was cleared.
 */
export async function withClaim<Result>(
  { store, newId }: Core,
  site: SiteLink | null,
  claim: Claim,
  pay: (cleared: boolean) => Result,
): Promise<Result> {
  if (!site || site.state().fault) return pay(false);
  const key = newId();
  store.write(() => noteRequest(store, key, claim.tender));
  try {
    // The hub must first hear of what this terminal has handed back.
    const answer = await site
      .sync()
      .then(() => site.ask('tender.claim', { ...claim, key }, { timeoutMs: HUB_PATIENCE_MS }))
      .catch((error) => (error instanceof Refusal ? undefined : Promise.reject(error)));
    if (answer) {
      const { taken, terminal, sale } = answer;
      throw sale === null
        ? new Refusal('reference-held', `${taken} (${terminal})`)
        : new Refusal('reference-used', `${taken} (${terminal}, ${sale})`);
    }
    return store.write(() => pay(answer === null));
  } finally {
    releaseRequest(store, key);
  }
}

export function requireUnusedHere(store: Store, { environment, tender, keys }: Claim): void {
  for (const key of keys) {
    const used = store.get<{ id: string }>(
      'SELECT attempt_id AS id FROM used_references WHERE environment = ? AND tender = ? AND key = ?',
      ...[environment, tender, key],
    );
    if (used) throw new Refusal('reference-used', `${key} (${loadAttempt(store, used.id).reference})`);
  }
}

function book(core: Core, attempt: Attempt, own: OwnProof, state: TenderUse['state']): void {
  const { id: attemptId, environment, reference } = attempt;
  const keys = referenceKeysOf(own.pieces);
  const about = { environment, tender: own.id, name: own.name, attemptId, reference };
  record(core, 'tender-use', { operator: core.operator(), ...about, keys, state });
  for (const key of keys)
    core.store.run(
      state === 'freed'
        ? 'DELETE FROM used_references WHERE (environment, tender, key, attempt_id) = (?, ?, ?, ?)'
        : 'REPLACE INTO used_references VALUES (?, ?, ?, ?)',
      ...[environment, own.id, key, attemptId],
    );
}

/** Journals the use of a payment's references, in the transaction that takes it. */
export function bookReferences(core: Core, before: Attempt, after: Attempt): void {
  if (after.state.status !== 'paid' || before.state.status === 'paid') return;
  const { own } = after.state.proof;
  if (own?.once) book(core, after, own, own.once);
}

/** Frees a payment's references once all of it has gone back as it came. One that was repaid in money stays used. */
export function freeReferences(core: Core, { way, attemptId }: GiveBack): void {
  if (way !== 'own') return;
  const attempt = loadAttempt(core.store, attemptId);
  const { state } = attempt;
  if (state.status !== 'paid' || !state.proof.own?.once) return;
  const returned = giveBacksOf(core.store, attemptId).filter((each) => each.way === 'own');
  const { own } = state.proof;
  // The change that a completed sale has given is money too.
  const owed = state.amount + (attempt.withdrawal ? 0 : own.change);
  if (sum(returned.map(({ amount }) => amount)) >= owed) book(core, attempt, own, 'freed');
}
