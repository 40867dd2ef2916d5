import type { Expression, ExpressionBuilder, SqlBool } from 'kysely';
import { DAY_MS } from '../../../shared/moment.ts';
import type { Asked, News } from '../../../shared/site/calls.ts';
import { SELLING, STAFFED } from '../../../shared/site/fields.ts';
import { isOpenTo, RECORD_KINDS, type Revised, rulesOf } from '../../../shared/site/records.ts';
import { PULL_WAIT_MS } from '../../../shared/site/wire.ts';
import { isForgotten, noticePutBack } from '../core/generations.ts';
import type { Caller, Hub, HubHandlers } from '../core/hub.ts';
import { countsFor } from '../ledger/head-counts.ts';
import { standingOf } from '../ledger/tickets.ts';
import type { Db, Tables } from '../store/tables.ts';

const AT_ONCE = 250;
/** A page ends with the record that takes it past this size. A picture alone can be larger. */
const PAGE_BYTES = 1_000_000;

export function pullCalls(hub: Hub): HubHandlers<'pull'> {
  return {
    async pull(asked, caller) {
      const { promise: woken, resolve: wake } = Promise.withResolvers<void>();
      using waiting = new DisposableStack();
      // The wait begins before the first look, so that no news falls between the two.
      if (asked.wait) {
        waiting.defer(hub.onNews(wake));
        waiting.defer(hub.clock.after(PULL_WAIT_MS, wake));
        caller.signal.addEventListener('abort', () => wake());
      }
      const news = await newsFor(hub, caller, asked);
      if (!asked.wait || news.upTo !== asked.after || news.generation !== asked.generation) return news;
      await woken;
      return caller.signal.aborted || hub.isClosed() ? news : newsFor(hub, caller, asked);
    },
  };
}

async function newsFor(hub: Hub, caller: Caller, asked: Asked<'pull'>): Promise<News> {
  const { db } = hub;
  const { generation, era, after } = asked;
  // A terminal whose clock is far ahead would miss tickets for good. No time zone is a whole day ahead of UTC.
  const today = Math.min(asked.today, Math.floor(hub.clock.now() / DAY_MS) + 1);
  const site = await db
    .selectFrom(['site', 'terminals'])
    .select(['generation', 'era', 'revision', 'taken'])
    .where('terminals.id', '=', caller.id)
    .executeTakeFirstOrThrow();
  const nothing = { ...site, today, upTo: after, more: false, records: [], tickets: [], slots: [], mail: [] };
  if (site.generation !== generation) return nothing;
  const bookmark = { era, revision: after };
  if (await isForgotten(db, site, bookmark))
    return hub.change(async (change) => {
      if (change.site.generation === generation) await noticePutBack(change, bookmark);
      return { ...nothing, generation: change.site.generation };
    });
  await forgetDelivered(db, caller.id, after);
  if (site.revision === after) return nothing;

  const kinds = RECORD_KINDS.filter((kind) => rulesOf(kind).readers.includes(caller.duty));
  const [slots, records, tickets, mail, counts] = await Promise.all([
    SELLING.includes(caller.duty)
      ? db
          .selectFrom('slots')
          .selectAll()
          .where((where) => where.between('sent', after + 1, site.revision))
          .orderBy('sent')
          .limit(AT_ONCE)
          .execute()
      : [],
    db
      .selectFrom('records')
      .selectAll()
      .where((where) => where.between('sent', after + 1, site.revision))
      // Written so, the condition leaves the database only the index that gives the order.
      .where((where) => where(where.fn.coalesce('kind', where.val('')), 'in', kinds))
      .orderBy('sent')
      .limit(AT_ONCE)
      .execute(),
    db
      .selectFrom('tickets')
      .selectAll()
      .where((where) => where.between('sent', after + 1, site.revision))
      .where((where) => where('last_day', 'is', null).or('last_day', '>=', today - 1))
      // A web shop hears only of the tickets that it sold.
      .$if(caller.duty === 'shop', (query) =>
        query.where(
          (where) =>
            where.selectFrom('sales').select('terminal').whereRef('sales.id', '=', 'tickets.sale_id'),
          '=',
          caller.id,
        ),
      )
      .orderBy('sent')
      .limit(AT_ONCE)
      .execute(),
    db
      .selectFrom('mail')
      .selectAll()
      .where('terminal', '=', caller.id)
      .orderBy('sent')
      .limit(AT_ONCE)
      .execute(),
    countsFor(db, caller.id, today),
  ]);

  const ends = [slots, records, tickets, mail].map((page) => page[AT_ONCE - 1]?.sent ?? site.revision);
  const upTo = Math.max(after, Math.min(...ends, endOfBytes(records), endOfBytes(mail), site.revision));
  const isDue = ({ sent }: { sent: number }): boolean => sent > after && sent <= upTo;
  return {
    generation,
    era: site.era,
    today,
    taken: site.taken,
    upTo,
    // The next pull is what lets the hub forget this mail.
    more: upTo < site.revision || mail.some(isDue),
    records: records
      .filter(isDue)
      .map((record) => shownTo(caller, record))
      .filter((record) => isOpenTo(caller, record)),
    tickets: tickets.filter(isDue).map(standingOf),
    slots: slots.filter(isDue).map(({ sent: _, ...count }) => count),
    mail: mail.filter(isDue).map(({ body }) => JSON.parse(body)),
    counts,
  };
}

/** Asking for what follows a message shows that the terminal has stored it. A notification names its buyer. */
async function forgetDelivered(db: Db, terminal: string, after: number): Promise<void> {
  const delivered = (where: ExpressionBuilder<Tables, 'mail'>): Expression<SqlBool> =>
    where('terminal', '=', terminal).and('sent', '<=', after);
  if (await db.selectFrom('mail').select('sent').where(delivered).limit(1).executeTakeFirst())
    await db.deleteFrom('mail').where(delivered).execute();
}

function endOfBytes(page: (Tables['records'] | Tables['mail'])[]): number {
  let bytes = 0;
  for (const row of page) {
    bytes += ('body' in row ? row.body : row.value)?.length ?? 0;
    if (bytes > PAGE_BYTES) return row.sent;
  }
  return Infinity;
}

/** A record that a duty may not see is a tombstone to it, so that it forgets one that it once could. */
function shownTo({ duty }: Caller, { kind, id, revision, value: json }: Tables['records']): Revised {
  const value: unknown = JSON.parse(json ?? 'null');
  if (value === null || STAFFED.includes(duty)) return { kind, id, revision, value };
  const { isForPublicDuty, forPublicDuty } = rulesOf(kind);
  const shown = isForPublicDuty?.(value, duty) === false ? null : (forPublicDuty?.(value, duty) ?? value);
  return { kind, id, revision, value: shown };
}
