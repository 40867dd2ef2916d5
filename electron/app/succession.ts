import { Refusal } from '../../shared/refusal.ts';
import { recordAction } from '../books/journal/journal.ts';
import { inherit } from '../office/site/inherit.ts';
import type { JobKind, Worker } from '../platform/store/queue.ts';
import { isFinal, loadMembership } from '../site/membership.ts';
import type { Frame, Part, Workers } from './frame.ts';

/** Retires other terminals, and takes over what they leave. */
export function succession({ core, site }: Frame): Part {
  return {
    workers: site ? { inheritance: () => inherit(core, site) } : {},
    commands: {
      async 'site.retire'({ id, heir }, by) {
        if (!site) throw new Refusal('not-found');
        await site.ask('terminal.retire', { id, heir }, { by });
        recordAction(core, by, 'site', `${site.records.kept('terminal', id)?.name ?? id} retiré`);
      },
    },
  };
}

/** A terminal that was heard more recently than this has not been retired as a dead one. */
const SILENCE_MS = 60_000;
const RETIRED_LOOK_MS = 3_600_000;
const HARMLESS: string[] = ['backup', 'archive'] satisfies JobKind[];

/**
 * Keeps a retired or replaced terminal from going on with what another has taken over. One that comes back after a silence does
 * not know yet, so the jobs that it had left wait briefly for the hub's word. No new sale waits.
 */
export function unlessRetired({ core: { store, clock, queue }, site }: Frame, workers: Workers): Workers {
  if (!site) return workers;
  const { home, heardAt } = loadMembership(store);
  const wasSilent = !home && heardAt !== null && Math.abs(clock.now() - heardAt) >= SILENCE_MS;
  let word: Promise<unknown> | undefined;

  function guarded(kind: JobKind, work: Worker): Worker {
    const leftOver = new Set(wasSilent ? queue.subjects(kind) : []);
    return async (subject) => {
      if (leftOver.delete(subject)) {
        word ??= site?.sync().catch(() => {});
        await word;
      }
      return isFinal(loadMembership(store).refusal)
        ? { kind: 'again', inMs: RETIRED_LOOK_MS }
        : work(subject);
    };
  }
  return Object.fromEntries(
    Object.entries(workers).map(([kind, work]) => [
      kind,
      HARMLESS.includes(kind) ? work : guarded(kind as JobKind, work),
    ]),
  );
}
