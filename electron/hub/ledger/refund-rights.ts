import { entryOf } from '../../../shared/journal/entries.ts';
import { sum } from '../../../shared/money.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { SELLING } from '../../../shared/site/fields.ts';
import type { Caller, Change, Hub, HubHandlers } from '../core/hub.ts';
import { nameOfTerminal, raiseConflict, readRecord, sendMail } from '../core/records.ts';
import { type Db, inChunks, type Tables } from '../store/tables.ts';
import { listEntriesAfterRefund } from './entries.ts';
import { isReleased } from './releases.ts';
import { endingsOf, rowsOfSale, saleFile } from './sale-files.ts';
import { freeBookings } from './slot-counts.ts';
import { withdrawTwins } from './tickets.ts';

// One terminal at a time may move a sale's money: its seller until that one hands it over, then whoever holds it here.
// A terminal's refund comes before its hand-over or its release in its outbox, so the next holder always learns of it.

export function refundCalls(hub: Hub): HubHandlers<'sale.read' | 'sale.named' | 'sale.hold'> {
  return {
    'sale.read': async ({ saleId }, caller) => {
      const file = await saleFile(hub.db, saleId);
      requireConcerned(caller, file.seller.id);
      return file;
    },
    'sale.named': ({ reference }) =>
      hub.db
        .selectFrom('sales')
        .select(['id as saleId', 'terminal'])
        .where('reference', '=', reference)
        .where('status', '=', 'completed')
        .execute(),
    'sale.hold': ({ saleId, key }, caller) =>
      hub.change(async (change) => {
        const { db } = change;
        const [own, ...later] = await rowsOfSale(db, saleId);
        if (own?.kind !== 'sale') throw new Refusal('not-found');
        requireConcerned(caller, own.terminal);
        if (await isReleased(db, key)) throw new Refusal('stale');
        await requireAllHeard(db);
        if (!(await isHandedOver(db, saleId, own))) {
          await sendMail(change, own.terminal, { kind: 'cede', saleId });
          return { asked: await nameOfTerminal(db, own.terminal) };
        }
        const hold = await db
          .selectFrom('holds')
          .selectAll()
          .where('sale_id', '=', saleId)
          .executeTakeFirst();
        const busy = hold && hold.key !== key ? hold.terminal : await stillRepaying(db, later, caller.id);
        if (busy) throw new Refusal('refund-under-way', await nameOfTerminal(db, busy));
        if (!hold)
          await db.insertInto('holds').values({ sale_id: saleId, terminal: caller.id, key }).execute();
        return { file: await saleFile(db, saleId) };
      }),
  };
}

function requireConcerned({ id, duty }: Caller, seller: string): void {
  if (duty === 'shop' && id !== seller) throw new Refusal('site-wrong-duty');
}

/** After a restore, a till may hold a refund or a payment that the hub does not have. Returns the name of such a till. */
export async function unheardTill(db: Db): Promise<string | null> {
  for (const { id } of await db.selectFrom('terminals').select('id').where('refilling', '=', 1).execute()) {
    const terminal = await readRecord(db, 'terminal', id);
    if (terminal && terminal.status !== 'retired' && SELLING.includes(terminal.duty)) return terminal.name;
  }
  return null;
}

export async function requireAllHeard(db: Db): Promise<void> {
  const name = await unheardTill(db);
  if (name !== null) throw new Refusal('refund-site-refilling', name);
}

async function isHandedOver(
  db: Db,
  saleId: string,
  { terminal, seq, lost }: Tables['journal'],
): Promise<boolean> {
  const seller = await db
    .selectFrom('terminals')
    .select('handed_up_to')
    .where('id', '=', terminal)
    .executeTakeFirstOrThrow();
  if (lost || seq <= seller.handed_up_to) return true;
  if (await db.selectFrom('ceded_sales').selectAll().where('sale_id', '=', saleId).executeTakeFirst())
    return true;
  return (await readRecord(db, 'terminal', terminal))?.status === 'retired';
}

/** Another terminal whose refund of the sale has not all gone back yet. Two refunds at a provider must not cross. */
async function stillRepaying(db: Db, rows: Tables['journal'][], asker: string): Promise<string | undefined> {
  const returned = (refundId: string): number =>
    sum(
      rows.map(entryOf).map(({ kind, entry }) => {
        if (kind !== 'give-back' || entry.refundId !== refundId) return 0;
        return entry.status === 'stuck' ? -entry.amount : entry.amount;
      }),
    );
  for (const row of rows.filter(({ terminal, lost }) => terminal !== asker && !lost)) {
    const { kind, entry } = entryOf(row);
    const unfinished = kind === 'refund' && returned(entry.refundId) < entry.total;
    if (unfinished && (await readRecord(db, 'terminal', row.terminal))?.status !== 'retired')
      return row.terminal;
  }
  return undefined;
}

export async function takeCession(db: Db, terminal: string, saleId: string): Promise<void> {
  await db
    .insertInto('ceded_sales')
    .expression(db.selectFrom('sales').select('id').where('id', '=', saleId).where('terminal', '=', terminal))
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

/** Tells a refund to its sale's seller, and lists what it shows to have gone wrong, such as a second refund. */
export async function followRefund(change: Change, refund: Tables['journal']): Promise<void> {
  const read = entryOf(refund);
  if (read.kind !== 'refund') return;
  const { saleId, refundId, reference, tickets, lines } = read.entry;
  await listEntriesAfterRefund(change, saleId, tickets, refund.at);
  const rows = await rowsOfSale(change.db, saleId);
  const [own] = rows;
  if (own?.kind !== 'sale') return;
  if (endingsOf(rows).length === 1) await freeBookings(change, await withdrawTwins(change, saleId, tickets));
  if (own.terminal !== refund.terminal) {
    await sendMail(change, own.terminal, { kind: 'refunded', saleId, refundId });
    // A seller that was put back together with the hub has forgotten that it gave the sale up.
    if (!(await isHandedOver(change.db, saleId, own)))
      await sendMail(change, own.terminal, { kind: 'cede', saleId });
  }

  const sold = endingsOf(rows).flatMap(({ basket }) =>
    basket.lines.map((line) => ({ ...line, lineId: line.id })),
  );
  const refunded = rows.map(entryOf).flatMap(({ kind, entry }) => (kind === 'refund' ? entry.lines : []));
  const units = (list: { lineId: number; quantity: number }[], wanted: number): number =>
    sum(list.filter(({ lineId }) => lineId === wanted).map(({ quantity }) => quantity));
  if (lines.some(({ lineId }) => units(refunded, lineId) > units(sold, lineId)))
    await raiseConflict(change, `${saleId} ${refunded.length}`, {
      kind: 'refunded-twice',
      ...{ terminal: refund.terminal, at: refund.at, detail: reference, saleId },
    });
}

/** A refund can come before its sale: while a restored hub is refilled, or when a restored till ends that sale again. */
export async function auditEarlierRefunds(change: Change, saleIds: string[]): Promise<void> {
  for (const chunk of inChunks(saleIds)) {
    const rows = await change.db.selectFrom('journal').selectAll().where('about', 'in', chunk).execute();
    for (const row of rows) await followRefund(change, row);
  }
}
