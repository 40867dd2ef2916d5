import { type Badge, MONEY, type Posting } from '../../../shared/purse.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { Spending } from '../../../shared/site/purses.ts';
import { maskedBadge } from '../../../shared/slip/balance-words.ts';
import { today } from '../../books/day/day.ts';
import { record } from '../../books/journal/journal.ts';
import type { Core } from '../../platform/core/core.ts';
import { HUB_PATIENCE_MS, type SiteLink } from '../../site/link.ts';
import { post } from '../../site/outbox.ts';
import { type Attempt, loadAttempt, type Notes } from '../attempts.ts';
import type { GiveBack } from '../give-backs.ts';
import type { Observation } from '../machine.ts';
import { observeUncreated, type Provider } from '../provider.ts';
import { isRestored } from '../restored.ts';

// Pays with the money in a purse. The hub is the provider: it holds a debit under the attempt's id, and the attempt's
// end confirms that debit with a row of the journal, or releases it. So a restored hub learns of every payment again.

export interface BalanceNotes extends Notes {
  badge?: Badge;
  /** Nobody saw the badge, and its code could be a copy. */
  unproven?: boolean;
}

const CUT_OFF = 'HUB_UNREACHABLE';

function postingOf(core: Core, { id, reference, notes }: Attempt<BalanceNotes>, amount: number): Posting {
  const { badge, unproven } = notes;
  if (!badge) throw new Error(`The attempt ${id} has no badge.`);
  const kind = amount < 0 ? 'spent' : 'given-back';
  return { id, kind, badge, of: MONEY, amount, at: core.clock.now(), day: today(core), reference, unproven };
}

function observe({ notes: { badge } }: Attempt<BalanceNotes>, answer: Spending): Observation {
  if ('refused' in answer) return { kind: 'failed', reason: answer.refused };
  return {
    kind: 'paid',
    amount: answer.spent,
    proof: { holder: badge && maskedBadge(badge), left: answer.left },
  };
}

export function byBalance(core: Core, linkOf: () => SiteLink | null): Provider<BalanceNotes> {
  const asking = { timeoutMs: HUB_PATIENCE_MS };

  /** The hub must first have this terminal's own top-ups and releases. Silence and refusal alike give `otherwise`. */
  async function atHub(
    work: (site: SiteLink) => Promise<Observation>,
    otherwise: () => Observation,
  ): Promise<Observation> {
    const site = linkOf();
    try {
      await site?.sync();
      return site ? await work(site) : otherwise();
    } catch (error) {
      if (error instanceof Refusal) return otherwise();
      throw error;
    }
  }

  return {
    start: (attempt, remember) =>
      atHub(
        async (site) => {
          if (remember({ sentAt: attempt.notes.sentAt ?? core.clock.now() }).withdrawal)
            return { kind: 'failed', reason: 'CANCELLED' };
          const debit = postingOf(core, attempt, -attempt.asked);
          return observe(attempt, await site.ask('purse.spend', { debit }, asking));
        },
        () =>
          loadAttempt(core.store, attempt.id).notes.sentAt === undefined
            ? { kind: 'failed', reason: CUT_OFF }
            : { kind: 'unsure', cause: CUT_OFF },
      ),

    async read(attempt) {
      const { id: key, saleId, notes } = attempt;
      // A restored terminal may have sent the request after its backup.
      if (notes.sentAt === undefined && !isRestored(core.store, saleId))
        return observeUncreated(core.clock, attempt);
      return atHub(
        async (site) => {
          const answer = await site.ask('purse.spent', { key, today: today(core) }, asking);
          return answer ? observe(attempt, answer) : observeUncreated(core.clock, attempt);
        },
        () => ({ kind: 'unsure', cause: CUT_OFF }),
      );
    },

    // The hub's answer is the debit alone. Whatever went back since is a posting of its own.
    everHeld: ({ state }) => (state.status === 'paid' ? state.amount : 0),

    // A request that is still on its way is undone by the release that follows its failure.
    async cancel() {},

    // A credit needs nobody's permission. `bookReturn` journals it as the give-back ends.
    refund: async () => ({ kind: 'done' }),
  };
}

/** Confirms or releases an attempt's debit, in the transaction that ends the attempt. */
export function bookSpending(core: Core, before: Attempt, after: Attempt): void {
  const { id, method, state, operator, environment } = after;
  if (method !== 'balance' || state.status === before.state.status) return;
  if (state.status === 'failed') post(core.store, 'release', id);
  if (state.status === 'paid')
    record(core, 'posting', { operator, environment, posting: postingOf(core, after, -state.amount) });
}

/** Puts money back in the purse that paid. Its id is the same if a restored terminal gives it back again. */
export function bookReturn(core: Core, { way, reason, attemptId, refundId, amount }: GiveBack): void {
  if (way !== 'balance' || reason === 'outside') return;
  const attempt = loadAttempt(core.store, attemptId);
  const posting = { ...postingOf(core, attempt, amount), id: `${attemptId} ${refundId ?? 'back'}` };
  record(core, 'posting', { operator: core.operator(), environment: attempt.environment, posting });
}
