import type { SafeSum } from '../../../shared/closing.ts';
import type { JournalEntry } from '../../../shared/journal/entries.ts';
import { DAY_MS } from '../../../shared/moment.ts';
import { sum } from '../../../shared/money.ts';
import type { SettlementRecord } from '../../../shared/organisation.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { CASH, type HeldSum, REMITTED_AT_ONCE, type Remittance } from '../../../shared/safe.ts';
import type { Environment } from '../../../shared/sale-record.ts';
import { WHOLE_SITE } from '../../../shared/site/settings.ts';
import type { Takings } from '../../../shared/takings.ts';
import type { Change, Hub, HubHandlers } from '../core/hub.ts';
import { readRecord, writeRecord } from '../core/records.ts';
import { type Db, inChunks, isRowOf, type Tables } from '../store/tables.ts';
import { claimsOn, filePaper, nextInSeries } from './papers.ts';

const SERIES = 'V';

function sumsOf({ kind, entry }: JournalEntry): SafeSum[] {
  if (kind === 'closing') return entry.safe ?? [];
  return kind === 'cash-move' && entry.safeId
    ? [{ id: entry.safeId, tender: CASH, kind: 'skim', amount: -entry.amount }]
    : [];
}

export async function publishSafe(change: Change, environment: Environment): Promise<void> {
  const held = await change.db
    .selectFrom('safe_sums')
    .select('amount')
    .where((where) => where.and({ environment, tender: CASH.id }))
    .execute();
  await writeRecord(change, 'safe', environment, { cash: sum(held.map(({ amount }) => amount)) });
}

/** A cheque whose payment is cancelled leaves the safe. The claim keeps it out if its closing reaches the hub later. */
async function handBack(change: Change, { settlementId, undoes }: SettlementRecord): Promise<void> {
  if (!undoes) return;
  const item = `${undoes.terminal} ${undoes.id}`;
  await change.db
    .insertInto('claims')
    .values({ item, root: settlementId })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  await change.db.deleteFrom('safe_sums').where('id', '=', item).execute();
}

/** A restored terminal closes its day again, with the same ids. Its last word counts, unless the sum has been remitted. */
export async function takeSafeSums(
  change: Change,
  rows: { read: JournalEntry; stored: Tables['journal'] }[],
): Promise<void> {
  const { db } = change;
  for (const { read, stored } of rows) {
    if (read.kind === 'settlement' && read.entry.own) await handBack(change, read.entry);
    const sums = sumsOf(read);
    if (sums.length === 0) continue;
    const { environment, terminalId } = read.entry as { environment: Environment; terminalId: string };
    const held = sums.map(
      (each): HeldSum => ({ ...each, id: `${stored.terminal} ${each.id}`, day: stored.day, terminalId }),
    );
    const remitted = await claimsOn(
      db,
      held.map(({ id }) => id),
    );
    for (const each of held.filter(({ id }) => !remitted.has(id))) {
      const columns = {
        environment,
        tender: each.tender.id,
        day: each.day,
        amount: each.amount,
        body: JSON.stringify(each),
      };
      await db
        .insertInto('safe_sums')
        .values({ id: each.id, ...columns })
        .onConflict((conflict) => conflict.column('id').doUpdateSet(columns))
        .execute();
    }
    await publishSafe(change, environment);
  }
}

/** Files a remittance that was just made, or that a terminal has given back. */
export async function fileRemittance(
  change: Change,
  id: string,
  { environment, serial, sums }: Remittance,
): Promise<void> {
  const items = sums.map((each) => each.id);
  await filePaper(change, { id, environment, series: SERIES, serial, root: id, cancels: 0 }, items);
  for (const chunk of inChunks(items))
    await change.db.deleteFrom('safe_sums').where('id', 'in', chunk).execute();
  await publishSafe(change, environment);
}

async function inSafe(db: Db, environment: Environment): Promise<HeldSum[]> {
  const rows = await db
    .selectFrom('safe_sums')
    .select('body')
    .where('environment', '=', environment)
    .orderBy('day')
    .orderBy('id')
    .execute();
  return rows.map(({ body }) => JSON.parse(body));
}

/** The cash that each terminal has taken since its last closing. Any day before that one is closed. */
async function cashInDrawers(db: Db, environment: Environment, since: number): Promise<number> {
  const recent = db.selectFrom('days').where('environment', '=', environment).where('day', '>=', since);
  const closed = await db
    .selectFrom('closings')
    .innerJoin('journal', (join) => join.on(isRowOf('closings')))
    .select('body')
    .where('environment', '=', environment)
    .where('closings.day', '>=', since)
    .where('lost', '=', 0)
    .execute();
  const cashOf = (takings: Takings): number => takings.drawerCash;
  const taken = (await recent.select('takings').execute()).map(({ takings }) => cashOf(JSON.parse(takings)));
  return sum(taken) - sum(closed.map(({ body }) => cashOf(JSON.parse(body).takings)));
}

/** A till that is switched off with its day open closes it when it next starts. */
const OPEN_DAYS_MAX = 31;

export function safeCalls(hub: Hub): HubHandlers<'safe.read' | 'safe.remit'> {
  return {
    async 'safe.read'({ environment }) {
      const byTender = Map.groupBy(await inSafe(hub.db, environment), ({ tender }) => tender.id);
      return {
        tenders: [...byTender].map(([id, sums]) => ({
          ...{ id, name: sums.at(-1)?.tender.name ?? id, sums: sums.slice(0, REMITTED_AT_ONCE) },
          ...{ total: sum(sums.map(({ amount }) => amount)), count: sums.length },
        })),
        inDrawers: await cashInDrawers(
          hub.db,
          environment,
          Math.floor(hub.clock.now() / DAY_MS) - OPEN_DAYS_MAX,
        ),
      };
    },

    'safe.remit': ({ key, environment, sums: ids, operator: by }) =>
      hub.change(async (change) => {
        const { db } = change;
        if (await readRecord(db, 'remittance', key)) return null;
        const wanted = new Set(ids);
        const sums = (await inSafe(db, environment)).filter(({ id }) => wanted.has(id));
        const [shop, tender] = [(await readRecord(db, 'settings', WHOLE_SITE))?.shop, sums.at(-1)?.tender];
        if (!shop || !tender || sums.length < wanted.size) throw new Refusal('sum-remitted');
        if (sums.some((each) => each.tender.id !== tender.id))
          throw new Refusal('bad-input', 'sums: are of several tenders');
        if (sum(sums.map(({ amount }) => amount)) < 0) throw new Refusal('remittance-negative');
        const { name = '', keeper = '' } = (await readRecord(db, 'regie-terms', WHOLE_SITE)) ?? {};
        const remittance = {
          ...(await nextInSeries(change, environment, SERIES)),
          by,
          shop,
          regie: { name, keeper },
          tender,
          sums,
        };
        await writeRecord(change, 'remittance', key, remittance);
        await fileRemittance(change, key, remittance);
        return null;
      }),
  };
}
