import { Refusal } from '../../../shared/refusal.ts';
import type { Core } from '../../platform/core/core.ts';
import type { Store } from '../../platform/store/store.ts';
import { digestOf } from '../../platform/system/site-secrets.ts';

/** Whom a limit counts for. A sender is a network address, and a beneficiary an account at ANCV. */
type Party = 'sender' | 'email' | 'beneficiary' | 'order';
export type Parties = Partial<Record<Party, string | undefined>>;

/** The most that each party may use of something within so many hours. Many honest people can share a sender. */
export const LIMITS = {
  /** Tickets and cards in orders that were not paid, free ones included. */
  places: { hours: 3, sender: 60, email: 40 },
  /** Visits to Lyra's page, whatever came of them. */
  cards: { hours: 1, sender: 20, email: 6, order: 4 },
  /** Requests to ANCV that were not paid. */
  requests: { hours: 1, sender: 15, email: 8, beneficiary: 3 },
  /** Codes of promotions and of cards that turned out to be wrong. */
  guesses: { hours: 1, sender: 10 },
  /** E-mails that no payment has earned. */
  mails: { hours: 24, sender: 20, email: 5 },
  moves: { hours: 24, order: 5 },
  /** Files and questions to the hub, which cost more than a page. */
  errands: { hours: 1, sender: 60, order: 30 },
} satisfies Record<string, { hours: number } & Partial<Record<Party, number>>>;

export type Limited = keyof typeof LIMITS;

/** `Ann+pool@example.org` reaches the same person as `ann@example.org`. */
const samePerson = (name: string): string => name.toLowerCase().replace(/\+[^@]*@/, '@');

function countersOf(what: Limited, parties: Parties): [who: string, most: number][] {
  const limits: Partial<Record<string, number>> = LIMITS[what];
  return Object.entries(parties).flatMap(([party, name]): [string, number][] => {
    const most = limits[party];
    return name && most ? [[digestOf(`${what} ${party} ${samePerson(name)}`).slice(0, 24), most]] : [];
  });
}

export function requireRoom({ store, clock }: Core, what: Limited, parties: Parties, weight = 1): void {
  for (const [who, most] of countersOf(what, parties)) {
    const sql = 'SELECT total(weight) AS used FROM web_tallies WHERE who = ? AND until > ?';
    const used = store.get<{ used: number }>(sql, who, clock.now())?.used ?? 0;
    if (used + weight > most) throw new Refusal('shop-limit', what);
  }
}

/** Counts a use, or refuses it. `subject` names it for `forgive`. */
export function spend(core: Core, what: Limited, parties: Parties, { subject = '', weight = 1 } = {}): void {
  const { store, clock } = core;
  const until = clock.now() + LIMITS[what].hours * 3_600_000;
  requireRoom(core, what, parties, weight);
  store.draft(() => {
    for (const [who] of countersOf(what, parties))
      store.run('INSERT INTO web_tallies VALUES (?, ?, ?, ?)', who, subject, weight, until);
  });
}

/** Takes back a use that has ended in a payment. Call it in a transaction. */
export function forgive(store: Store, subject: string): void {
  store.run('DELETE FROM web_tallies WHERE subject = ?', subject);
}

export function forgetOldUses(store: Store, now: number): void {
  store.run('DELETE FROM web_tallies WHERE until <= ?', now);
}
