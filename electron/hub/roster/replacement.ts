import { Refusal } from '../../../shared/refusal.ts';
import type { Answered, Asked } from '../../../shared/site/calls.ts';
import type { SiteTerminal } from '../../../shared/site/records.ts';
import { sameSecret } from '../../platform/system/secrets.ts';
import { digestOf } from '../../platform/system/site-secrets.ts';
import type { Change, Hub } from '../core/hub.ts';
import { readRecord, writeRecord } from '../core/records.ts';
import { pastOf } from '../ledger/past.ts';
import { release } from '../ledger/releases.ts';
import type { Db, Tables } from '../store/tables.ts';

type Known = SiteTerminal & { id: string };

export async function replaceable(db: Db, id: string): Promise<Known> {
  const terminal = await readRecord(db, 'terminal', id);
  if (!terminal) throw new Refusal('not-found');
  if (terminal.status === 'retired') throw new Refusal('site-retired');
  if (!(await db.selectFrom('terminals').select('id').where('id', '=', id).executeTakeFirst()))
    throw new Refusal('site-not-replaceable');
  return { ...terminal, id };
}

/** Gives a terminal's identity to whichever folder has this credential, and shuts the old folder out. */
export async function passIdentity(
  change: Change,
  id: string,
  credential: string,
  currency: string,
): Promise<void> {
  const { db, site } = change;
  if (currency !== site.currency) throw new Refusal('site-currency', site.currency);
  if (!credential.startsWith(`${id}.`)) throw new Refusal('bad-input', 'credential');
  const { id: _, ...terminal } = await replaceable(db, id);
  if (terminal.credential === digestOf(credential)) return;
  await writeRecord(change, 'terminal', id, {
    ...terminal,
    status: 'active',
    credential: digestOf(credential),
    formerCredentials: [...(terminal.formerCredentials ?? []), terminal.credential],
  });
  await db.updateTable('terminals').set({ place: '' }).where('id', '=', id).execute();
  await release(change, id);
}

/** A terminal's keys and past go only to its credential, and only until a folder has resumed as that terminal. */
async function successor(
  db: Db,
  credential: string,
): Promise<{ terminal: Known; standing: Tables['terminals'] }> {
  const [id = ''] = credential.split('.');
  const terminal = await readRecord(db, 'terminal', id);
  const standing = await db.selectFrom('terminals').selectAll().where('id', '=', id).executeTakeFirst();
  if (
    terminal?.status !== 'active' ||
    standing?.place !== '' ||
    !sameSecret(digestOf(credential), terminal.credential)
  )
    throw new Refusal('site-unknown-terminal');
  return { terminal: { ...terminal, id }, standing };
}

/** A terminal that still had a backlog when it was last heard had sold beyond its last row here. */
async function silentSince(db: Db, { id, seen_at, report }: Tables['terminals']): Promise<number | null> {
  if (seen_at !== null && JSON.parse(report ?? '{}').backlog === 0) return seen_at;
  const last = await db
    .selectFrom('journal')
    .select('at')
    .where('terminal', '=', id)
    .orderBy('seq', 'desc')
    .limit(1)
    .executeTakeFirst();
  return last?.at ?? seen_at;
}

export function estateCalls({ db, clock }: Hub): {
  [Name in 'pairing.estate' | 'pairing.past']: (input: Asked<Name>) => Promise<Answered<Name>>;
} {
  return {
    async 'pairing.estate'({ credential }) {
      const { terminal, standing } = await successor(db, credential);
      const { terminalId, number, duty, ticketKeyId = '' } = terminal;
      const ticketKey = await readRecord(db, 'ticket-key', ticketKeyId);
      if (ticketKey === null) throw new Refusal('site-not-replaceable');
      const {
        id: site,
        generation,
        addresses,
      } = await db.selectFrom('site').selectAll().executeTakeFirstOrThrow();
      return {
        enrolled: { site, number, duty, generation, addresses: JSON.parse(addresses) },
        ...{ terminalId, ticketKey, journalKey: standing.journal_key },
        numbers: JSON.parse(standing.numbers),
        silentSince: (await silentSince(db, standing)) ?? clock.now(),
      };
    },
    'pairing.past': async ({ credential, ...after }) =>
      pastOf(db, (await successor(db, credential)).terminal.id, after),
  };
}
