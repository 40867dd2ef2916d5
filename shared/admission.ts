import type { Admission, Validity } from './ticket.ts';

// The one rule of entry. The hub applies it, and so does a gate that has to decide alone.

/** A pass cannot be handed back over the gate to the next in line. */
const PASS_BACK_MS = 5 * 60_000;

/** The entries that a ticket has been used for. */
export interface Uses {
  count: number;
  lastAt: number | null;
}

export function judgeEntry(
  { firstDay, lastDay, entries }: Validity,
  { count, lastAt }: Uses,
  now: number,
  today: number,
): Admission {
  const spent = entries !== null && count >= entries;
  const handedBack = entries === null && Math.abs(now - (lastAt ?? -Infinity)) < PASS_BACK_MS;
  if (lastAt !== null && (spent || handedBack)) return { kind: 'used', at: lastAt };
  if (lastDay !== null && today > lastDay) return { kind: 'expired', day: lastDay };
  if (today < firstDay) return { kind: 'early', day: firstDay };
  return admitted(entries, count);
}

/** The verdict for an entry that follows `before` others. */
export function admitted(entries: number | null, before: number): Admission {
  const entriesLeft = entries === null ? null : Math.max(0, entries - before - 1);
  return { kind: 'valid', entriesLeft, ...(entriesLeft === 0 && before > 0 && { last: true }) };
}
