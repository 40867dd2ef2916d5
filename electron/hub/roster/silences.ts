import type { TerminalState } from '../../../shared/site/calls.ts';
import { SILENCE_MS } from '../../../shared/site/roster-calls.ts';
import type { Hub, HubHandlers } from '../core/hub.ts';
import { allRecords, sendMail, writeRecord } from '../core/records.ts';
import type { Db } from '../store/tables.ts';
import { terminalStates } from './terminals.ts';

// The hub has no timer of its own. The terminals that have a back office ask it to look, once a minute.

/** A terminal's last report can come this long before it falls silent. */
const LAST_REPORT_MS = 60_000;

type Silent = TerminalState & { lastSeenAt: number };

function isSilent(terminal: TerminalState, now: number): terminal is Silent {
  const { status, report, lastSeenAt } = terminal;
  return status === 'active' && !!report?.running && lastSeenAt !== null && now - lastSeenAt >= SILENCE_MS;
}

/**
 * A hub that has just come back has heard of nobody yet. And a till that was switched off after the hub could not say
 * so, and may rightly stay off for days, whereas a kiosk or a gate is expected whenever the site is open.
 */
function isWorthTelling({ duty, lastSeenAt }: Silent, now: number, witnessedMs: number): boolean {
  return witnessedMs >= SILENCE_MS && (duty !== 'till' || now - lastSeenAt <= witnessedMs + LAST_REPORT_MS);
}

async function news(db: Db, now: number, witnessedMs: number): Promise<{ begun: Silent[]; ended: string[] }> {
  const silent = (await terminalStates(db)).filter((terminal) => isSilent(terminal, now));
  const listed = new Map((await allRecords(db, 'silence')).map(({ id, since }) => [id, since]));
  const isListed = ({ id, lastSeenAt }: Silent): boolean => listed.get(id) === lastSeenAt;
  const lasting = new Set(silent.filter(isListed).map(({ id }) => id));
  return {
    begun: silent.filter((terminal) => !isListed(terminal) && isWorthTelling(terminal, now, witnessedMs)),
    ended: [...listed.keys()].filter((id) => !lasting.has(id)),
  };
}

export function silenceCalls(hub: Hub): HubHandlers<'watch' | 'stopping'> {
  return {
    async watch({ witnessedMs }, caller) {
      const seen = await news(hub.db, hub.clock.now(), witnessedMs);
      if (seen.begun.length + seen.ended.length === 0) return null;
      return hub.change(async (change) => {
        // Another till may have asked meanwhile, and only the first is told to raise the alert.
        const { begun, ended } = await news(change.db, change.now, witnessedMs);
        for (const id of ended) await writeRecord(change, 'silence', id, null);
        for (const { id, name, lastSeenAt: since } of begun) {
          await writeRecord(change, 'silence', id, { since, settled: false });
          await sendMail(change, caller.id, { kind: 'silent', terminal: id, name, since });
        }
        return null;
      });
    },

    stopping: (_input, { id }) =>
      hub.change(async ({ db, now }) => {
        const row = await db
          .selectFrom('terminals')
          .select(['report', 'seen_at'])
          .where('id', '=', id)
          .executeTakeFirst();
        if (!row?.report) return null;
        const report = JSON.parse(row.report);
        // The report's clock moves on with the hub's, so that the drift between them stays as it was.
        const drift = report.now - (row.seen_at ?? now);
        await db
          .updateTable('terminals')
          .set({ seen_at: now, report: JSON.stringify({ ...report, running: false, now: now + drift }) })
          .where('id', '=', id)
          .execute();
        return null;
      }),
  };
}
