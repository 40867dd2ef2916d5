import { sum } from '../../../shared/money.ts';
import {
  keyOf,
  leftOf,
  MONEY,
  type Owed,
  type Posting,
  statementOf,
  unprovenRoom,
} from '../../../shared/purse.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { PURSE_CALLS, Spending } from '../../../shared/site/purses.ts';
import type { Caller, Hub, HubHandlers } from '../core/hub.ts';
import { allRecords } from '../core/records.ts';
import type { Db } from '../store/tables.ts';
import { holdPosting, openPurse, purseOf } from './purses.ts';
import { requireAllHeard, unheardTill } from './refund-rights.ts';
import { isReleased } from './releases.ts';

const LINES_SHOWN = 50;

/** The posting of that id, whether it is held or booked. A booked one has no `key`. */
async function findPosting(db: Db, id: string): Promise<(Posting & { key?: string }) | null> {
  const held = await db.selectFrom('held_postings').selectAll().where('id', '=', id).executeTakeFirst();
  if (held) return { ...JSON.parse(held.body), key: held.key };
  const row = await db.selectFrom('postings').select('body').where('id', '=', id).executeTakeFirst();
  return JSON.parse(row?.body ?? 'null');
}

async function spentUnder(db: Db, key: string, today: number): Promise<Spending | null> {
  const debit = await findPosting(db, key);
  if (!debit) return (await isReleased(db, key)) ? { refused: 'CANCELLED' } : null;
  const { postings } = await openPurse(db, debit.badge.id);
  // A restored terminal asks about a payment that it has given back since its backup.
  if (postings.some(({ id }) => id === `${key} back`)) return { refused: 'CANCELLED' };
  return { spent: -debit.amount, left: leftOf(statementOf(postings, today), MONEY) };
}

async function owed(db: Db, environment: string, today: number): Promise<Owed> {
  const totals = await db
    .selectFrom('postings')
    .select(({ fn }) => ['kind', fn.sum('amount').as('total')])
    .where((where) => where.and({ environment, unit: 'money' }))
    .groupBy('kind')
    .execute();
  const total = (...kinds: Posting['kind'][]): number =>
    sum(totals.filter(({ kind }) => kinds.some((each) => each === kind)).map((row) => Number(row.total)));
  const balances = (await allRecords(db, 'balances'))
    .filter((record) => record.environment === environment)
    .flatMap(({ postings }) => statementOf(postings, today).balances.filter(({ left }) => left > 0));
  const byTariff = [...Map.groupBy(balances, ({ of }) => keyOf(of)).values()].map((same) => ({
    of: same[0]?.of ?? MONEY,
    left: sum(same.map(({ left }) => left)),
    purses: same.length,
  }));
  const { left = 0, purses = 0 } = byTariff.find(({ of }) => of.unit === 'money') ?? {};
  return {
    money: {
      ...{ left, purses, sold: total('sold'), creditNotes: total('credit-note') },
      imported: total('imported'),
      refunded: 0 - total('taken-back'),
      spent: 0 - total('spent', 'given-back'),
      overdrawn: left - sum(totals.map((row) => Number(row.total))),
    },
    others: byTariff
      .filter(({ of }) => of.unit !== 'money')
      .sort((a, b) => a.of.name.localeCompare(b.of.name)),
  };
}

function requireSoldBy({ id, duty }: Caller, postings: (Posting & { terminal: string })[]): void {
  if (duty === 'shop' && !postings.some(({ kind, terminal }) => kind === 'sold' && terminal === id))
    throw new Refusal('site-wrong-duty');
}

/** Of any number of tills that race for one balance, each gets only what the others have left. */
export function purseCalls(hub: Hub): HubHandlers<keyof typeof PURSE_CALLS> {
  return {
    'purse.spend': ({ debit }, till) =>
      hub.change(async ({ db }): Promise<Spending> => {
        const { id, badge, day } = debit;
        const earlier = await spentUnder(db, id, day);
        if (earlier) return earlier;
        if (await unheardTill(db)) return { refused: 'SITE_REFILLING' };
        const { postings, blocked } = await openPurse(db, badge.id);
        if (blocked) return { refused: 'BADGE_BLOCKED' };
        if (postings.length === 0) return { refused: 'BADGE_UNKNOWN' };
        const statement = statementOf(postings, day);
        const left = leftOf(statement, MONEY);
        if (left === 0) return { refused: 'BALANCE_EMPTY' };
        const spent = Math.min(-debit.amount, left, debit.unproven ? unprovenRoom(statement, day) : left);
        if (spent === 0) return { refused: 'BALANCE_LIMIT' };
        await holdPosting(db, till.id, id, { ...debit, kind: 'spent', of: MONEY, amount: -spent });
        return { spent, left: left - spent };
      }),

    'purse.spent': ({ key, today }) => spentUnder(hub.db, key, today),

    'purse.take-back': ({ key, debits }, till) =>
      hub.change(async ({ db }) => {
        if (await isReleased(db, key)) throw new Refusal('stale');
        await requireAllHeard(db);
        for (const debit of debits) {
          const earlier = await findPosting(db, debit.id);
          if (earlier?.key === key) continue;
          const { postings } = await openPurse(db, debit.badge.id);
          requireSoldBy(
            till,
            postings.filter(({ reference }) => reference === debit.reference),
          );
          if (earlier || leftOf(statementOf(postings, debit.day), debit.of) < -debit.amount)
            throw new Refusal('stale');
          await holdPosting(db, till.id, key, debit);
        }
        return null;
      }),

    async 'purse.read'({ badge, today }, caller) {
      const { postings } = await openPurse(hub.db, badge);
      requireSoldBy(caller, postings);
      const statement = statementOf(postings, today);
      const lines = caller.duty === 'shop' ? [] : statement.lines.slice(-LINES_SHOWN);
      const shown = postings.filter(({ id }) => lines.some((line) => line.id === id));
      const terminals = Object.fromEntries(shown.map(({ id, terminal }) => [id, terminal]));
      return { ...statement, lines, terminals };
    },

    async 'purse.sold-by'({ reference }) {
      const credits = await hub.db
        .selectFrom('postings')
        .select('badge')
        .where('reference', '=', reference)
        .where('kind', 'in', ['sold', 'credit-note'])
        .execute();
      return [...new Set(await Promise.all(credits.map(({ badge }) => purseOf(hub.db, badge))))];
    },

    async 'purse.imported'({ badges }) {
      // A restored hub may have yet to be told of an import.
      const unheard = await unheardTill(hub.db);
      if (unheard !== null) throw new Refusal('import-site-refilling', unheard);
      const rows = await hub.db
        .selectFrom('postings')
        .select('body')
        .where('badge', 'in', badges)
        .where('kind', '=', 'imported')
        .execute();
      return rows.map(({ body }) => JSON.parse(body));
    },

    'purse.owed': ({ environment, today }) => owed(hub.db, environment, today),
  };
}
