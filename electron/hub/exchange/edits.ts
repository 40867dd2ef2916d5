import type { RefusalCode } from '../../../shared/refusal.ts';
import type { Environment } from '../../../shared/sale-record.ts';
import type { FactOf } from '../../../shared/site/facts.ts';
import { STAFFED } from '../../../shared/site/fields.ts';
import { type RecordKind, type RecordValue, type Revised, rulesOf } from '../../../shared/site/records.ts';
import type { Caller, Change } from '../core/hub.ts';
import { allRecords, hasRole, raiseConflict, writeRecord } from '../core/records.ts';
import { fileInvoice } from '../ledger/accounts.ts';
import { type ActivityEdit, strandsPlaces, tellOfCancellations } from '../ledger/activities.ts';
import { holdForBooking, objectionToBooking } from '../ledger/group-places.ts';
import { linkBadges, publishBalances } from '../ledger/purses.ts';
import { fileRemittance, publishSafe } from '../ledger/safe.ts';
import { republishStock } from '../ledger/stock.ts';
import type { Db, Tables } from '../store/tables.ts';

type Edit = FactOf<'edit'>;
type Stored = Tables['records'] | undefined;

function storedRecord(db: Db, kind: RecordKind, id: string): Promise<Stored> {
  return db
    .selectFrom('records')
    .selectAll()
    .where('kind', '=', kind)
    .where('id', '=', id)
    .executeTakeFirst();
}

async function namesakeOf(db: Db, kind: RecordKind, id: string, value: unknown): Promise<Stored> {
  const label = rulesOf(kind).label?.(value);
  if (label === undefined) return undefined;
  return db
    .selectFrom('records')
    .selectAll()
    .where('kind', '=', kind)
    .where('label', '=', label)
    .where('id', '<>', id)
    .executeTakeFirst();
}

function isErased(kind: RecordKind, stored: Stored): boolean {
  return !!rulesOf(kind).erasable && stored?.value === null && stored.revision > 0;
}

/** A terminal's edits follow each other, so it need not have pulled its own last one before it makes the next. */
const authorOf = ({ id, epoch }: Caller): string => `${id} ${epoch}`;

/** Accepts an edit, or returns why not. Either way the terminal is sent the record again, which undoes a refused edit. */
export async function takeEdit(change: Change, caller: Caller, edit: Edit): Promise<RefusalCode | null> {
  const { db } = change;
  const { of: kind, id } = edit;
  const stored = await storedRecord(db, kind, id);
  const parsed = rulesOf(kind).value.nullable().safeParse(edit.value);
  const isWritten = rulesOf(kind).writtenOnce && !!stored?.value;
  const same = parsed.success && (isWritten || JSON.stringify(parsed.data) === (stored?.value ?? 'null'));
  const objection = same
    ? null
    : parsed.success
      ? await objectionTo(change, caller, edit, stored)
      : 'bad-input';

  if (!same && !objection)
    await writeRecord(change, kind, id, parsed.data as RecordValue<RecordKind>, { author: authorOf(caller) });
  else {
    const sent = change.next();
    await db
      .insertInto('records')
      .values({ kind, id, revision: 0, sent })
      .onConflict((conflict) => conflict.columns(['kind', 'id']).doUpdateSet({ sent }))
      .execute();
  }
  if (!objection && kind === 'purse') await linkBadges(change, id);
  if (!objection && kind === 'group-booking') await holdForBooking(change, id);
  if (!objection && kind === 'activity') await tellOfCancellations(change, activityEdit(edit, stored));
  if (!objection && kind === 'settings' && parsed.data) {
    const { name, currency } = (parsed.data as RecordValue<'settings'>).shop;
    await db.updateTable('site').set({ name, currency }).execute();
  }
  // An erasure always wins, which leaves a manager nothing to decide.
  if (objection && kind !== 'conflict' && kind !== 'silence' && !isErased(kind, stored)) {
    // The detail names no customer, since nothing would erase it.
    const label = parsed.data ? rulesOf(kind).label?.(parsed.data) : stored?.label;
    await raiseConflict(change, `${authorOf(caller)} ${kind} ${edit.read} ${id}`, {
      kind: 'edit-refused',
      terminal: caller.id,
      detail: [kind, label].filter(Boolean).join(' '),
    });
  }
  return objection;
}

function activityEdit({ id, value }: Edit, stored: Stored): ActivityEdit {
  return { id, before: JSON.parse(stored?.value ?? 'null'), after: value as ActivityEdit['after'] };
}

function isShopsOwn(caller: Caller, { of: kind, id, value }: Edit, stored: Stored): boolean {
  const versions = stored?.value ? [value, JSON.parse(stored.value)] : [value];
  return caller.duty === 'shop' && versions.every((each) => rulesOf(kind).isMadeBy?.(caller.id, id, each));
}

async function objectionTo(
  change: Change,
  caller: Caller,
  edit: Edit,
  stored: Stored,
): Promise<RefusalCode | null> {
  const { db } = change;
  const { of: kind, id, value, read, by } = edit;
  const { editor, erasable } = rulesOf(kind);
  if (editor === 'hub' || !(STAFFED.includes(caller.duty) || isShopsOwn(caller, edit, stored)))
    return 'site-wrong-duty';
  if (by !== null && editor !== 'terminal' && !(await hasRole(db, by, editor))) return 'forbidden';
  const revision = stored?.revision ?? 0;
  if (erasable && value === null)
    return by === null || (await hasRole(db, by, 'manager')) ? null : 'forbidden';
  if (isErased(kind, stored)) return 'edited-elsewhere';
  if (revision !== read && stored?.author !== authorOf(caller)) return 'edited-elsewhere';

  if (value !== null && (await namesakeOf(db, kind, id, value))) return 'edited-elsewhere';
  if (kind === 'activity' && (await strandsPlaces(change, activityEdit(edit, stored))))
    return 'slot-stranded';
  if (kind === 'group-booking')
    return objectionToBooking(change, id, value as RecordValue<typeof kind> | null);
  if (kind === 'settings' && (await changesSharedCurrency(db, edit))) return 'settings-fixed';
  return kind === 'staff' && (await removesLastManager(db, edit)) ? 'last-manager' : null;
}

async function changesSharedCurrency(db: Db, { value }: Edit): Promise<boolean> {
  const { currency } = await db.selectFrom('site').select('currency').executeTakeFirstOrThrow();
  const wanted = (value as RecordValue<'settings'> | null)?.shop.currency;
  return wanted !== currency && (await allRecords(db, 'terminal')).length > 1;
}

async function removesLastManager(db: Db, { id, value }: Edit): Promise<boolean> {
  const managers = (await allRecords(db, 'staff')).filter(({ role }) => role === 'manager');
  const stays = (value as RecordValue<'staff'> | null)?.role === 'manager';
  return !stays && managers.length === 1 && managers[0]?.id === id;
}

/** Takes back the records that are newer than a restored hub's. An erasure is taken back whatever its age. */
export async function takeRefill(change: Change, records: Revised[]): Promise<void> {
  for (const { kind, id, revision, value } of records) {
    const stored = await storedRecord(change.db, kind, id);
    const { erasable, value: schema } = rulesOf(kind);
    const parsed = schema.nullable().safeParse(value);
    const newer = revision > (stored?.revision ?? 0) || (erasable && value === null);
    if (!parsed.success || isErased(kind, stored) || !newer) continue;
    change.site.revision = Math.max(change.site.revision, revision);
    // The hub may since have given its name to another. The older one goes, unless a later revision brings it back.
    const twin = parsed.data === null ? undefined : await namesakeOf(change.db, kind, id, parsed.data);
    const stays = !twin || twin.revision < revision;
    if (twin && stays) await writeRecord(change, kind, twin.id, null, { revision: twin.revision });
    await writeRecord(change, kind, id, stays ? (parsed.data as RecordValue<RecordKind>) : null, {
      revision,
    });
    if (kind === 'purse') await linkBadges(change, id);
    // A higher revision can come from a hub that had less of the ledger, so only the ledger is believed.
    if (kind === 'balances') await publishBalances(change, id);
    if (kind === 'stock') await republishStock(change, id);
    if (kind === 'safe') await publishSafe(change, id as Environment);
    if (kind === 'group-booking') await holdForBooking(change, id);
    if (kind === 'arrival') await holdForBooking(change, id.slice(0, id.lastIndexOf(' ')));
    if (kind === 'invoice' && value) await fileInvoice(change, id, value as RecordValue<typeof kind>);
    if (kind === 'remittance' && value) await fileRemittance(change, id, value as RecordValue<typeof kind>);
  }
}
