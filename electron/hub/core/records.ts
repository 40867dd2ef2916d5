import { type Conflict, type RecordKind, type RecordValue, rulesOf } from '../../../shared/site/records.ts';
import type { Mail } from '../../../shared/site/wire.ts';
import { searchForm } from '../../../shared/text.ts';
import type { Db } from '../store/tables.ts';
import type { Change } from './hub.ts';

export async function readRecord<Kind extends RecordKind>(
  db: Db,
  kind: Kind,
  id: string,
): Promise<RecordValue<Kind> | null> {
  const row = await db
    .selectFrom('records')
    .select('value')
    .where('kind', '=', kind)
    .where('id', '=', id)
    .executeTakeFirst();
  return JSON.parse(row?.value ?? 'null');
}

export async function allRecords<Kind extends RecordKind>(
  db: Db,
  kind: Kind,
): Promise<(RecordValue<Kind> & { id: string })[]> {
  const rows = await db
    .selectFrom('records')
    .select(['id', 'value'])
    .where('kind', '=', kind)
    .where('value', 'is not', null)
    .execute();
  return rows.map(({ id, value }) => ({ ...JSON.parse(value ?? '{}'), id }));
}

export interface Authorship {
  /** The terminal and the epoch whose edit this is. */
  author?: string;
  /** A record that a terminal gives back keeps its revision. */
  revision?: number;
}

/** Writes a record, or its tombstone, and has the terminals told. */
export async function writeRecord<Kind extends RecordKind>(
  { db, next, scrub }: Change,
  kind: Kind,
  id: string,
  value: RecordValue<Kind> | null,
  { author, revision }: Authorship = {},
): Promise<void> {
  if (value === null && rulesOf(kind).erasable && (await readRecord(db, kind, id))) scrub();
  const sent = next();
  const columns = {
    sent,
    revision: revision ?? sent,
    author: author ?? null,
    label: value === null ? null : (rulesOf(kind).label?.(value) ?? null),
    value: value === null ? null : JSON.stringify(value),
  };
  await db
    .insertInto('records')
    .values({ kind, id, ...columns })
    .onConflict((conflict) => conflict.columns(['kind', 'id']).doUpdateSet(columns))
    .execute();
}

/** Whether the member of that name has at least that role. */
export async function hasRole(db: Db, name: string, role: 'cashier' | 'manager'): Promise<boolean> {
  const row = await db
    .selectFrom('records')
    .select('value')
    .where('kind', '=', 'staff')
    .where('label', '=', searchForm(name))
    .executeTakeFirst();
  return !!row?.value && (role === 'cashier' || JSON.parse(row.value).role === 'manager');
}

export async function nameOfTerminal(db: Db, id: string): Promise<string> {
  return (await readRecord(db, 'terminal', id))?.name ?? id;
}

/** Lists a conflict for managers. `subject` names its cause, so that finding it again lists it once. */
export async function raiseConflict(
  change: Change,
  subject: string,
  found: Pick<Conflict, 'kind' | 'terminal' | 'detail'> & Partial<Conflict>,
): Promise<void> {
  const id = `${found.kind} ${subject}`.slice(0, 200);
  if (await readRecord(change.db, 'conflict', id)) return;
  const detail = found.detail.replaceAll('\0', '').slice(0, 500);
  const sale = found.saleId
    ? await change.db
        .selectFrom('sales')
        .select('reference')
        .where('id', '=', found.saleId)
        .executeTakeFirst()
    : undefined;
  await writeRecord(change, 'conflict', id, {
    at: change.now,
    saleId: null,
    ...sale,
    ...found,
    detail,
    settled: false,
  });
}

/** Keeps a message for a terminal until that one has pulled it. */
export async function sendMail({ db, next }: Change, terminal: string, mail: Mail): Promise<void> {
  const body = JSON.stringify(mail);
  const waiting = await db
    .selectFrom('mail')
    .select('sent')
    .where('terminal', '=', terminal)
    .where('body', '=', body)
    .executeTakeFirst();
  if (!waiting) await db.insertInto('mail').values({ terminal, sent: next(), body }).execute();
}
