import type { Entries, JournalEntry, JournalRow } from '../../../shared/journal/entries.ts';
import type { Numbers } from '../../../shared/site/calls.ts';
import type { FactOf } from '../../../shared/site/facts.ts';
import type { Takings } from '../../../shared/takings.ts';
import { seriesOf } from '../../../shared/ticket.ts';
import { sign } from '../../platform/system/row-signature.ts';
import type { Change } from '../core/hub.ts';
import { raiseConflict } from '../core/records.ts';
import { type Db, inChunks, type Tables } from '../store/tables.ts';
import { takeAccounts } from './accounts.ts';
import { countBookings } from './bookings.ts';
import { listClosing } from './closings.ts';
import { addToDay } from './days.ts';
import { feedRows } from './feed.ts';
import { takeArrivals } from './group-places.ts';
import { countUses } from './promotions.ts';
import { takePostings } from './purses.ts';
import { readRow } from './read-row.ts';
import { takeReferences } from './references.ts';
import { auditEarlierRefunds, followRefund } from './refund-rights.ts';
import { takeSafeSums } from './safe.ts';
import { endingsOf, rowsOfSale } from './sale-files.ts';
import { ABANDONED_SHELF, addShelves, shelfOf } from './shelves.ts';
import { takeStockMoves } from './stock.ts';
import { saveTickets } from './tickets.ts';
import { followGiveBack, takeBuyers } from './web-buyers.ts';

type Terminal = Tables['terminals'];

/** A row that is new to the hub, signed and legible. */
interface Sound {
  stored: Tables['journal'];
  read: JournalEntry;
  takings: Partial<Takings>;
  tickets: FactOf<'row'>['tickets'];
}

/** Stores the next rows of a terminal's journal, and moves its head on. A bad row is kept and listed, but not counted. */
export async function takeRows(change: Change, terminal: Terminal, facts: FactOf<'row'>[]): Promise<void> {
  const fresh: Tables['journal'][] = [];
  const sound: Sound[] = [];
  for (const { row, day, dossier = null, tickets } of facts) {
    const signed =
      row.seq === terminal.head + 1 && row.signature === sign(terminal.journal_key, terminal.signature, row);
    const known = row.seq <= terminal.highest && (await isKnown(change, terminal, row));
    Object.assign(terminal, { head: row.seq, signature: row.signature });
    terminal.highest = Math.max(terminal.highest, row.seq);
    if (known) continue;

    const stored: Tables['journal'] = {
      ...row,
      ...{ terminal: terminal.id, epoch: terminal.epoch, day, lost: 0, about: null },
      body: row.body.replaceAll('\0', ''),
      dossier: dossier?.replaceAll('\0', '') ?? null,
    };
    fresh.push(stored);
    const legible = signed ? readOrNull(row) : null;
    if (!legible) {
      const found = { kind: 'broken-journal', terminal: terminal.id, detail: String(row.seq) } as const;
      await raiseConflict(change, stretchOf(stored), found);
      continue;
    }
    const { kind, entry } = legible.read;
    if (kind !== 'sale' && kind !== 'abandon' && 'saleId' in entry) stored.about = entry.saleId;
    if (kind === 'settlement') stored.about = entry.against.id;
    sound.push({ stored, tickets, ...legible });
  }
  for (const chunk of inChunks(fresh))
    await change.db
      .insertInto('journal')
      .values(chunk)
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  await derive(change, terminal, sound);
  await takeBuyers(change, facts);
}

/** Bad rows are listed once for each stretch of a journal, however many it has. */
export function stretchOf({ terminal, epoch, seq }: Tables['journal']): string {
  return `${terminal} ${epoch} ${Math.floor(seq / 1000)}`;
}

function readOrNull(row: JournalRow): ReturnType<typeof readRow> | null {
  try {
    return readRow(row);
  } catch {
    return null;
  }
}

/** In a new epoch, a terminal sends again rows that the hub has. Where it sends another instead, it has lost some. */
async function isKnown(change: Change, terminal: Terminal, { seq, signature }: JournalRow): Promise<boolean> {
  const found = await change.db
    .updateTable('journal')
    .set({ lost: 0 })
    .where((where) => where.and({ terminal: terminal.id, seq, signature }))
    .returning('seq')
    .executeTakeFirst();
  if (!found)
    await raiseConflict(change, `${terminal.id} ${terminal.epoch}`, {
      kind: 'rolled-back',
      terminal: terminal.id,
      detail: String(seq),
    });
  return found !== undefined;
}

async function derive(change: Change, terminal: Terminal, rows: Sound[]): Promise<void> {
  const { db } = change;
  const repeats = await sameMoneyAmong(db, await listSales(db, rows));
  const sent = rows.flatMap(({ read: { entry }, tickets = [] }) =>
    'saleId' in entry ? tickets.map((ticket) => ({ ...ticket, saleId: entry.saleId })) : [],
  );
  await saveTickets(change, sent);
  const reads = rows.map(({ read }) => read);
  // A booking lets its places go first, or its group would count twice against the capacity.
  await takeArrivals(change, reads);
  await countBookings(change, terminal.id, sent);

  const counted = rows.flatMap((row) =>
    'environment' in row.read.entry && !repeats.has(row)
      ? [
          {
            environment: row.read.entry.environment,
            day: row.stored.day,
            seq: row.stored.seq,
            takings: row.takings,
          },
        ]
      : [],
  );
  for (const parts of Map.groupBy(counted, ({ environment, day }) => `${environment} ${day}`).values()) {
    const [{ environment, day }] = parts as [(typeof parts)[number]];
    const takings = parts.map((part) => part.takings);
    await addToDay(
      db,
      { environment, day, terminal: terminal.id },
      takings,
      0,
      parts.map(({ seq }) => seq),
    );
  }

  await feedRows(
    db,
    rows.filter((row) => !repeats.has(row)),
  );
  await takePostings(change, rows);
  await takeReferences(change, rows);
  await takeStockMoves(change, rows);
  await countUses(db, reads);
  await takeAccounts(db, rows);
  await takeSafeSums(change, rows);

  const numbers: Numbers = JSON.parse(terminal.numbers);
  for (const { read, stored } of rows) {
    const { kind, entry } = read;
    await listClosing(db, stored, read);
    if (kind === 'sale' || kind === 'abandon') noteSerials(numbers, entry);
    if (kind === 'give-back') await followGiveBack(change, stored.terminal, entry);
    if (kind !== 'sale' && kind !== 'refund' && kind !== 'closing') continue;
    const series = kind === 'closing' ? `closing ${entry.environment} ${entry.period}` : kind;
    numbers[series] = Math.max(numbers[series] ?? 0, entry.number);
    if (kind === 'refund') await followRefund(change, stored);
  }
  terminal.numbers = JSON.stringify(numbers);
  const sold = rows.flatMap(({ read: { kind, entry } }) => (kind === 'sale' ? [entry.saleId] : []));
  await auditEarlierRefunds(change, sold);
}

function noteSerials(
  numbers: Numbers,
  { environment, basket, serials = [] }: Entries['sale' | 'abandon'],
): void {
  for (const { lineId, first, count } of serials) {
    const line = basket.lines.find(({ id }) => id === lineId);
    const series = line && seriesOf(environment, line);
    if (series) numbers[series] = Math.max(numbers[series] ?? 0, first + count - 1);
  }
}

/** Lists the sales that these rows end. Returns the rows that end a sale again, as a restored terminal's can. */
async function listSales(db: Db, rows: Sound[]): Promise<Set<Sound>> {
  const endings = new Map<string, { row: Sound; sale: Tables['sales'] }>();
  const repeats = new Set<Sound>();
  for (const row of rows) {
    const { kind, entry } = row.read;
    if (kind !== 'sale' && kind !== 'abandon') continue;
    const { terminal, seq, epoch, day, at } = row.stored;
    const { saleId: id, reference, environment, basket } = entry;
    const end =
      kind === 'sale'
        ? ({ status: 'completed', number: entry.number, tenders: shelfOf(entry) } as const)
        : ABANDONED;
    const sale = { id, terminal, seq, epoch, reference, environment, day, at, total: basket.total, ...end };
    repeats.add(row);
    if (!endings.has(id)) endings.set(id, { row, sale });
  }
  for (const chunk of inChunks([...endings.values()])) {
    const listed = await db
      .insertInto('sales')
      .values(chunk.map(({ sale }) => sale))
      .onConflict((conflict) =>
        conflict
          .column('id')
          .doUpdateSet(({ ref }) => Object.fromEntries(ENDING.map((name) => [name, ref(`excluded.${name}`)])))
          .where('sales.status', '=', 'abandoned')
          .where('excluded.status', '=', 'completed'),
      )
      .returning('id')
      .execute();
    for (const { id } of listed) repeats.delete(endings.get(id)?.row as Sound);
  }
  await addShelves(
    db,
    [...endings.values()].map(({ sale }) => sale),
  );
  return repeats;
}

const ABANDONED = { status: 'abandoned', number: null, tenders: ABANDONED_SHELF } as const;
const ENDING = ['terminal', 'seq', 'epoch', 'status', 'number', 'day', 'at', 'total', 'tenders'] as const;
/**
 * A restored terminal ends a sale again with the payments that it had, and that is one sale. But a folder that was put
 * back can sell the basket on its screen to someone else, whose money counts too.
 */
async function sameMoneyAmong(db: Db, repeats: Set<Sound>): Promise<Set<Sound>> {
  for (const row of repeats) {
    const { kind, entry } = row.read;
    if (kind !== 'sale') continue;
    const paid = endingsOf(await rowsOfSale(db, entry.saleId)).flatMap(({ tenders }) => tenders);
    const isNew = ({ attemptId }: { attemptId: string }): boolean =>
      paid.every((each) => each.attemptId !== attemptId);
    if (entry.tenders.length === 0 || !entry.tenders.every(isNew)) continue;
    repeats.delete(row);
    const { terminal, seq, epoch } = row.stored;
    await db
      .updateTable('journal')
      .set({ about: entry.saleId })
      .where((where) => where.and({ terminal, seq, epoch }))
      .execute();
  }
  return repeats;
}
