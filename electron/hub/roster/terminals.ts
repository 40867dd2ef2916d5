import { sum } from '../../../shared/money.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { TerminalState } from '../../../shared/site/calls.ts';
import { STAFFED } from '../../../shared/site/fields.ts';
import type { SiteTerminal } from '../../../shared/site/records.ts';
import type { TerminalReport } from '../../../shared/site/wire.ts';
import { netOf, type Takings } from '../../../shared/takings.ts';
import { searchForm } from '../../../shared/text.ts';
import type { Hub, HubHandlers } from '../core/hub.ts';
import { allRecords, readRecord, writeRecord } from '../core/records.ts';
import type { Db } from '../store/tables.ts';
import { invite } from './pairing.ts';

/** The site's terminals, in the order in which they joined. */
export async function terminalStates(db: Db): Promise<TerminalState[]> {
  const rows = await db.selectFrom('terminals').select(['id', 'seen_at', 'report']).execute();
  const heard = new Map(rows.map((row) => [row.id, row]));
  const roster = await allRecords(db, 'terminal');
  return roster
    .sort((a, b) => a.number - b.number)
    .map(({ credential: _, formerCredentials: __, ...terminal }) => {
      const { seen_at: lastSeenAt = null, report: json = null } = heard.get(terminal.id) ?? {};
      const report: TerminalReport | null = JSON.parse(json ?? 'null');
      return { ...terminal, lastSeenAt, report, driftMs: report && lastSeenAt ? report.now - lastSeenAt : 0 };
    });
}

export function terminalCalls(
  hub: Hub,
): HubHandlers<'status' | 'report' | 'invite' | 'invite.taken' | 'terminal.rename' | 'terminal.revoke'> {
  const { db } = hub;

  function amend(
    id: string,
    edit: (terminal: SiteTerminal, others: SiteTerminal[]) => Partial<SiteTerminal>,
  ): Promise<null> {
    return hub.change(async (change) => {
      const terminal = await readRecord(change.db, 'terminal', id);
      if (!terminal) throw new Refusal('not-found');
      const others = (await allRecords(change.db, 'terminal')).filter((other) => other.id !== id);
      await writeRecord(change, 'terminal', id, { ...terminal, ...edit(terminal, others) });
      return null;
    });
  }

  return {
    async status(_input, { id, duty }) {
      const staffed = STAFFED.includes(duty);
      const conflicts = staffed ? await allRecords(db, 'conflict') : [];
      return {
        now: hub.clock.now(),
        terminals: (await terminalStates(db)).filter((terminal) => staffed || terminal.id === id),
        conflicts: conflicts.filter(({ settled }) => !settled).sort((a, b) => a.at - b.at),
      };
    },
    async report({ from, until, environment }) {
      const days = await db
        .selectFrom('days')
        .selectAll()
        .where('environment', '=', environment)
        .where((where) => where.between('day', from, until))
        .execute();
      const byTerminal = Map.groupBy(days, ({ terminal }) => terminal);
      const terminals = (await terminalStates(db)).map(({ id, terminalId, name }) => {
        const own = byTerminal.get(id) ?? [];
        const takings = own.map((day): Takings => JSON.parse(day.takings));
        return {
          id: terminalId,
          name,
          sales: sum(takings.map(({ saleCount }) => saleCount)),
          net: sum(takings.map(netOf)),
          admissions: sum(own.map(({ admissions }) => admissions)),
        };
      });
      const total = (figure: 'sales' | 'net' | 'admissions'): number =>
        sum(terminals.map((each) => each[figure]));
      return { sales: total('sales'), net: total('net'), admissions: total('admissions'), terminals };
    },
    invite: ({ duty, replaces }) => invite(hub, duty, replaces),
    async 'invite.taken'({ invitation }) {
      const row = await db
        .selectFrom('invitations')
        .select('used_by')
        .where('digest', '=', invitation)
        .executeTakeFirst();
      if (!row?.used_by) return null;
      const user = (await allRecords(db, 'terminal')).find(({ credential }) => credential === row.used_by);
      return user ? { name: user.name } : null;
    },

    'terminal.rename': ({ id, name }) =>
      amend(id, (_, others) => {
        if (others.some((other) => searchForm(other.name) === searchForm(name)))
          throw new Refusal('name-taken', name);
        return { name };
      }),
    'terminal.revoke': ({ id }) =>
      amend(id, ({ home, status }) => {
        if (home) throw new Refusal('site-own-hub');
        return { status: status === 'retired' ? status : 'revoked' };
      }),
  };
}
