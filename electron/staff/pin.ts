import { randomBytes, scryptSync, timingSafeEqual } from 'node:crypto';
import { Refusal } from '../../shared/refusal.ts';
import type { Core } from '../core.ts';
import { readDocument, writeDocument } from '../store/documents.ts';
import type { Store } from '../store/store.ts';

const TRIES_BEFORE_LOCK = 5;
const LOCK_MS = 5 * 60_000;

/** Kept in the database, so that restarting the till gives no more tries. */
interface Failures {
  count: number;
  lastAt: number;
}

export function setManager(store: Store, id: string, name: string, pin: string): void {
  const salt = randomBytes(16).toString('hex');
  store.run("DELETE FROM staff WHERE role = 'manager'");
  store.run(
    "INSERT INTO staff (id, name, role, pin_hash) VALUES (?, ?, 'manager', ?)",
    id,
    name,
    `scrypt:${salt}:${hash(pin, salt).toString('hex')}`,
  );
}

/** The name of the manager whose PIN this is. */
export function identifyManager({ store, clock }: Core, pin: string): string {
  const failures = readDocument<Failures>(store, 'pin-failures') ?? { count: 0, lastAt: 0 };
  const waitMs = LOCK_MS - Math.abs(clock.now() - failures.lastAt);
  if (failures.count >= TRIES_BEFORE_LOCK && waitMs > 0) {
    throw new Refusal('pin-locked', String(Math.ceil(waitMs / 60_000)));
  }
  const manager = store
    .all<{ name: string; pinHash: string }>(
      "SELECT name, pin_hash AS pinHash FROM staff WHERE role = 'manager'",
    )
    .find(({ pinHash }) => matches(pin.replace(/\s/g, ''), pinHash));
  const count = manager ? 0 : failures.count + 1;
  store.write(() => writeDocument(store, 'pin-failures', { count, lastAt: clock.now() } satisfies Failures));
  if (!manager) throw new Refusal('pin-wrong');
  return manager.name;
}

function hash(pin: string, salt: string): Buffer {
  return scryptSync(pin, salt, 32);
}

function matches(pin: string, stored: string): boolean {
  const [, salt = '', expected = ''] = stored.split(':');
  return timingSafeEqual(hash(pin, salt), Buffer.from(expected, 'hex'));
}
