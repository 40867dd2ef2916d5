import { Refusal } from '../../../shared/refusal.ts';
import { STAFFED } from '../../../shared/site/fields.ts';
import type { Mail } from '../../../shared/site/wire.ts';
import type { Change, Hub, HubHandlers } from '../core/hub.ts';
import { allRecords, readRecord, sendMail, writeRecord } from '../core/records.ts';
import { bequeath, hasOpenWork } from '../ledger/open-work.ts';
import { release } from '../ledger/releases.ts';
import { passOnNotices } from '../notices/unclaimed.ts';
import type { Db } from '../store/tables.ts';

export function retirementCalls(hub: Hub): HubHandlers<'terminal.retire'> {
  return {
    'terminal.retire': ({ id, heir }) =>
      hub.change(async (change) => {
        const { db } = change;
        const terminal = await readRecord(db, 'terminal', id);
        if (!terminal) throw new Refusal('not-found');
        if (terminal.home) throw new Refusal('site-own-hub');
        if (terminal.status === 'retired') {
          // The answer to an earlier call may have been lost.
          if ((terminal.heir ?? null) === heir) return null;
          throw new Refusal('stale');
        }
        if (heir === null ? await hasOpenWork(db, id) : heir === id || !(await canInherit(db, heir)))
          throw new Refusal('site-needs-heir');
        await writeRecord(change, 'terminal', id, {
          ...terminal,
          status: 'retired',
          heir: heir ?? undefined,
        });
        await release(change, id);
        if (heir !== null) await passOn(change, id, heir);
        await passOnNotices(change, id, heir);
        return null;
      }),
  };
}

async function canInherit(db: Db, id: string): Promise<boolean> {
  const terminal = await readRecord(db, 'terminal', id);
  return terminal?.status === 'active' && STAFFED.includes(terminal.duty);
}

async function passOn(change: Change, id: string, heir: string): Promise<void> {
  const { db } = change;
  for (const { id: earlier, ...terminal } of await allRecords(db, 'terminal'))
    if (terminal.heir === id) await writeRecord(change, 'terminal', earlier, { ...terminal, heir });
  await bequeath(change, id, heir);
  const unread = await db.deleteFrom('mail').where('terminal', '=', id).returningAll().execute();
  for (const { body } of unread.sort((a, b) => a.sent - b.sent)) {
    const mail: Mail = JSON.parse(body);
    // A retired terminal's sales are all handed over.
    if (mail.kind !== 'cede' && mail.kind !== 'inherit') await sendMail(change, heir, mail);
  }
}
