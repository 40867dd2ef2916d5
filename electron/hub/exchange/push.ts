import { Refusal } from '../../../shared/refusal.ts';
import { type Fact, type FactOf, fact as factSchema } from '../../../shared/site/facts.ts';
import { SELLING } from '../../../shared/site/fields.ts';
import { beginGeneration, noticePutBack } from '../core/generations.ts';
import type { Caller, Change, Hub, HubHandlers } from '../core/hub.ts';
import { raiseConflict } from '../core/records.ts';
import { countBookings, listExcessOfRefill, tellOfMove } from '../ledger/bookings.ts';
import { takeMovement, takeUnwalked } from '../ledger/entries.ts';
import { recountStale } from '../ledger/head-counts.ts';
import { takeRows } from '../ledger/journals.ts';
import { takeInherited, takeOpenWork } from '../ledger/open-work.ts';
import { takeCession } from '../ledger/refund-rights.ts';
import { keysHeldFor, release, releaseForgottenDebits } from '../ledger/releases.ts';
import { saveTickets } from '../ledger/tickets.ts';
import { noteListener } from '../notices/site-listener.ts';
import { showOverdueNotices, takeNoticeAnswer } from '../notices/unclaimed.ts';
import { takeConnect } from '../office/payouts.ts';
import { noteReview } from '../office/review.ts';
import type { Db, Tables } from '../store/tables.ts';
import { takeEdit, takeRefill } from './edits.ts';

type Terminal = Tables['terminals'];
/** `clock` is what the terminal's clock said as it sent its facts. */
type Sender = Caller & { clock: number };

async function standingOf(db: Db, { id, epoch }: Caller): Promise<Terminal> {
  const terminal = await db.selectFrom('terminals').selectAll().where('id', '=', id).executeTakeFirst();
  // The epoch was checked before the change began, and another may have begun since.
  if (terminal?.epoch !== epoch) throw new Refusal('stale');
  return terminal;
}

export function pushCalls(hub: Hub): HubHandlers<'push' | 'refill'> {
  return {
    push: ({ after, bookmark, facts, report }, caller) =>
      hub.change(async (change) => {
        const { db, site } = change;
        const terminal = await standingOf(db, caller);
        if (bookmark) await noticePutBack(change, bookmark);
        const refilled = report.generation === site.generation;
        // The terminal was once told that the hub had more than it has: an older database was put back.
        if (after.seq > terminal.taken && (refilled || !(await standingOf(db, caller)).refilling))
          await beginGeneration(change);
        const inStep = after.seq === terminal.taken && after.mark === terminal.mark;
        const current = report.generation === site.generation;
        const taken = inStep && current ? facts : [];
        const refused = await takeFacts(change, { ...caller, clock: report.now }, terminal, taken);

        if (caller.home && current) await noteListener(change, report.listener ?? null);
        if (facts.length === 0) await showOverdueNotices(change);
        if (current) await noteReview(change, caller.id, report);
        const caughtUp = inStep && current && report.backlog === 0;
        if (caughtUp && facts.length === 0) await releaseForgottenDebits(change, caller.id, report.now);
        const { id, ...columns } = terminal;
        await db
          .updateTable('terminals')
          .set({
            ...columns,
            refilling: !caughtUp && (terminal.refilling || !current) ? 1 : 0,
            epoch_used: 1,
            seen_at: change.now,
            report: JSON.stringify(report),
          })
          .where('id', '=', id)
          .execute();
        if (terminal.refilling && caughtUp) await listExcessOfRefill(change, id);
        return {
          taken: { seq: terminal.taken, mark: terminal.mark },
          generation: site.generation,
          addresses: JSON.parse(site.addresses),
          refused,
          held: caughtUp && facts.length === 0 ? await keysHeldFor(db, id) : [],
        };
      }),

    refill: ({ records }, caller) =>
      hub.change(async (change) => {
        if (!(await standingOf(change.db, caller)).refilling) throw new Refusal('stale');
        await takeRefill(change, records);
        return null;
      }),
  };
}

/** Takes facts in order, and returns the causes of the edits refused. A bad fact is listed, and stops no other. */
async function takeFacts(
  change: Change,
  caller: Sender,
  terminal: Terminal,
  facts: { mark: number; fact?: unknown }[],
): Promise<string[]> {
  const refused: string[] = [];
  // Rows come in long runs, which are stored together.
  let rows: FactOf<'row'>[] = [];
  // No other fact depends on these, so they do not cut a run short.
  const connect: FactOf<'connect'>[] = [];
  async function flush(): Promise<void> {
    if (rows.length > 0) await takeRows(change, terminal, rows);
    rows = [];
  }
  for (const { mark, fact } of facts) {
    Object.assign(terminal, { taken: terminal.taken + 1, mark });
    const { data, error } = factSchema.safeParse(fact);
    if (!data || !suitsDuty(caller, data)) {
      const [issue] = error?.issues ?? [];
      await raiseConflict(change, `${terminal.id} ${terminal.epoch} ${terminal.taken}`, {
        kind: 'bad-fact',
        terminal: terminal.id,
        detail: `${terminal.taken}: ${issue ? `${issue.path.join('.')} ${issue.message}` : 'not for this duty'}`,
      });
    } else if (data.kind === 'row') rows.push(data);
    else if (data.kind === 'connect') connect.push(data);
    else {
      await flush();
      const objection = await takeFact(change, caller, terminal, data);
      if (objection) refused.push(objection);
    }
  }
  await flush();
  await takeConnect(change.db, terminal.id, connect);
  if (facts.length > 0) await recountStale(change.db);
  return refused;
}

/** A till that is paired as a gate still brings its history, so only what would change a ticket is ruled out. */
function suitsDuty({ duty }: Caller, { kind }: Fact): boolean {
  if (kind === 'entry' || kind === 'movement') return duty !== 'shop';
  return kind !== 'tickets' || SELLING.includes(duty);
}

async function takeFact(
  change: Change,
  caller: Sender,
  terminal: Terminal,
  fact: Exclude<Fact, { kind: 'row' | 'connect' }>,
): Promise<string | null> {
  switch (fact.kind) {
    case 'edit':
      return takeEdit(change, caller, fact);
    case 'tickets':
      await saveTickets(
        change,
        fact.tickets.map((ticket) => ({ ...ticket, saleId: fact.saleId })),
      );
      await countBookings(change, terminal.id, fact.tickets);
      await tellOfMove(change, terminal.id, fact);
      return null;
    case 'entry':
      await takeMovement(change, caller, { ...fact, way: 'entry' });
      return null;
    case 'movement':
      await takeMovement(change, caller, fact);
      return null;
    case 'unwalked':
      await takeUnwalked(change, terminal.id, fact.id);
      return null;
    case 'hand-over':
      terminal.handed_up_to = Math.max(terminal.handed_up_to, fact.upTo);
      return null;
    case 'cede':
      await takeCession(change.db, terminal.id, fact.saleId);
      return null;
    case 'release':
      await release(change, terminal.id, fact.key);
      return null;
    case 'notice-answer':
      await takeNoticeAnswer(change, terminal.id, fact);
      return null;
    case 'open-work':
      await takeOpenWork(change.db, terminal.id, fact);
      return null;
    case 'inherited':
      await takeInherited(change.db, terminal.id, fact);
      return null;
    case 'spent':
      return null;
  }
}
