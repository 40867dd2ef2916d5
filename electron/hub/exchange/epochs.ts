import { Refusal } from '../../../shared/refusal.ts';
import type { Call } from '../../../shared/site/calls.ts';
import { START } from '../../../shared/site/fields.ts';
import { terminalIdOf } from '../../platform/system/site-secrets.ts';
import { beginGeneration } from '../core/generations.ts';
import type { Caller, Hub, HubHandlers } from '../core/hub.ts';
import { raiseConflict } from '../core/records.ts';
import { bequeath } from '../ledger/open-work.ts';
import { isReleased, release } from '../ledger/releases.ts';

// An epoch is one unbroken life of a terminal's folder. Pairing begins the first, and each restore begins another.

export function epochCalls(hub: Hub): HubHandlers<'resume' | 'diverged'> {
  return {
    resume: ({ nonce, ended, journalKey, from }, { id, place, epoch: itsEpoch }) =>
      hub.change(async (change) => {
        const { db } = change;
        if (terminalIdOf(journalKey) !== id) throw new Refusal('site-unknown-terminal');
        const before = await db.selectFrom('terminals').selectAll().where('id', '=', id).executeTakeFirst();
        const numbers = JSON.parse(before?.numbers ?? '{}');
        if (before?.nonce === nonce)
          return { epoch: before.epoch, taken: { seq: before.taken, mark: before.mark }, numbers };
        // This is a late copy of an earlier epoch's first call, or a folder that was put back to that moment.
        if (await isReleased(db, nonce)) throw new Refusal('site-diverged');
        for (const former of new Set([before?.nonce, ...ended]))
          if (former) await release(change, id, former);
        // The terminal has had an epoch that the hub has never heard of, so the hub was put back.
        if (itsEpoch > (before?.epoch ?? 0) && !before?.refilling) await beginGeneration(change);

        const common =
          from &&
          (await db
            .selectFrom('journal')
            .select('seq')
            .where((where) => where.and({ terminal: id, seq: from.row, signature: from.signature, lost: 0 }))
            .executeTakeFirst());
        const start = from && common ? from : { ...START, row: 0, signature: '' };
        // The rows that the terminal still has are found again as it sends them.
        await db
          .updateTable('journal')
          .set({ lost: 1 })
          .where('terminal', '=', id)
          .where('seq', '>', start.row)
          .execute();
        await release(change, id);
        await bequeath(change, id, id);
        const epoch = Math.max(before?.epoch ?? 0, itsEpoch) + 1;
        const standing = {
          ...{ journal_key: journalKey, place, epoch, nonce, taken: start.seq, mark: start.mark },
          ...{ head: start.row, signature: start.signature, handed_up_to: 0 },
          epoch_used: 0,
          refilling: epoch > 1 ? 1 : 0,
        } as const;
        await db
          .insertInto('terminals')
          .values({ id, highest: 0, numbers: '{}', ...standing })
          .onConflict((conflict) => conflict.column('id').doUpdateSet(standing))
          .execute();
        return { epoch, taken: { seq: start.seq, mark: start.mark }, numbers };
      }),

    diverged: async (_input, caller) => {
      await listTwin(hub, caller, 'put-back');
      return null;
    },
  };
}

function listTwin(hub: Hub, { id, epoch, place }: Caller, kind: 'put-back' | 'copied-folder'): Promise<void> {
  return hub.change((change) =>
    raiseConflict(change, `${id} ${epoch} ${place}`, { kind, terminal: id, detail: '' }),
  );
}

/** Refuses a folder that is not the one which the hub has been following. A manager's word lets it resume. */
export async function requireSameFolder(hub: Hub, caller: Caller, call: Call): Promise<void> {
  const known = await hub.db
    .selectFrom('terminals')
    .select(['place', 'epoch', 'epoch_used'])
    .where('id', '=', caller.id)
    .executeTakeFirst();
  // Pairing again clears the place. The hub's own folder can move, since the hub moves with it.
  const moved = !!known?.place && known.place !== caller.place && !caller.home;
  if (moved && !(call === 'resume' && caller.by !== null)) {
    await listTwin(hub, caller, 'copied-folder');
    throw new Refusal('site-copied');
  }
  if (call === 'resume' || call === 'diverged' || known?.epoch === caller.epoch) return;
  if (!known || known.epoch < caller.epoch) throw new Refusal('site-resume');
  // No folder lives in the newer epoch: it was begun by the late call of one that a second restore has erased.
  if (!known.epoch_used) throw new Refusal('site-resume');
  // It may be a late copy of an old call, so nothing is listed unless the terminal then says that it has diverged.
  throw new Refusal('site-diverged');
}
