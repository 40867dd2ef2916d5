import type { Member } from '../../../shared/contract/office.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { RecordValue } from '../../../shared/site/records.ts';
import { searchForm } from '../../../shared/text.ts';
import type { Books } from '../../platform/core/core.ts';
import type { Store } from '../../platform/store/store.ts';
import { randomId } from '../../platform/system/ids.ts';
import type { Copy } from '../../site/records.ts';
import { noteEdit } from '../../site/records.ts';
import { hashPin, hasPin, identify } from './pin.ts';

const UPSERT = `INSERT INTO staff (id, name, role, pin_hash) VALUES (?, ?, ?, ?)
  ON CONFLICT (id) DO UPDATE SET name = excluded.name, role = excluded.role, pin_hash = excluded.pin_hash`;

export function allStaff(store: Store): Member[] {
  return store.all('SELECT id, name, role FROM staff ORDER BY rowid');
}

export function findMember(store: Store, id: string): Member | null {
  return store.get('SELECT id, name, role FROM staff WHERE id = ?', id) ?? null;
}

/** The journal knows people by their names, so two cannot share one. */
export function memberNamed(store: Store, name: string): Member | undefined {
  return allStaff(store).find((member) => searchForm(member.name) === searchForm(name));
}

function managers(store: Store): Member[] {
  return allStaff(store).filter(({ role }) => role === 'manager');
}

export function identifyManager(books: Books, pin: string): Member {
  return identify(books, managers(books.store), pin);
}

/** A blank PIN keeps the old one. A new manager needs a new PIN, since a manager is known by it alone. */
export function saveMember(store: Store, member: Member, pin: string): void {
  const { id, name, role } = member;
  if ((memberNamed(store, name)?.id ?? id) !== id) throw new Refusal('name-taken', name);
  const before = findMember(store, id);
  const keepsPin = pin === '' && before !== null && (role === 'cashier' || before.role === 'manager');
  if (keepsPin) store.run('UPDATE staff SET name = ?, role = ? WHERE id = ?', name, role, id);
  else {
    const pinHash = hashPin(pin);
    if (role === 'manager' && managers(store).some((other) => other.id !== id && hasPin(store, other, pin)))
      throw new Refusal('pin-taken');
    store.run(UPSERT, id, name, role, pinHash);
  }
  noteEdit(store, 'staff', id);
  requireManager(store);
}

/** Saves a configuration's member, matched by name or by a manager's PIN. True if anything changed. */
export function enrol(store: Store, { name, role }: Omit<Member, 'id'>, pin: string): boolean {
  const known =
    memberNamed(store, name) ??
    managers(store).find((other) => role === 'manager' && hasPin(store, other, pin));
  if (known?.name === name && known.role === role && hasPin(store, known, pin)) return false;
  saveMember(store, { id: known?.id ?? randomId(), name, role }, pin);
  return true;
}

export function removeMember(store: Store, id: string): void {
  store.run('DELETE FROM staff WHERE id = ?', id);
  noteEdit(store, 'staff', id);
  requireManager(store);
}

function requireManager(store: Store): void {
  if (managers(store).length === 0) throw new Refusal('last-manager');
}

/** The staff as the site's records. */
export function staffCopy(store: Store): Copy<RecordValue<'staff'>> {
  return {
    ids: () => allStaff(store).map(({ id }) => id),
    read: (id) => store.get('SELECT name, role, pin_hash AS pinHash FROM staff WHERE id = ?', id) ?? null,
    write(id, member) {
      if (!member) return void store.run('DELETE FROM staff WHERE id = ?', id);
      const { name, role, pinHash } = member;
      // A namesake is the same person, as a joining terminal knew them.
      store.run('DELETE FROM staff WHERE id = ? AND id <> ?', memberNamed(store, name)?.id ?? null, id);
      store.run(UPSERT, id, name, role, pinHash);
    },
  };
}
