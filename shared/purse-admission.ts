import { type Arrival, judgeEntry, type Room, type Uses } from './admission.ts';
import type { Move } from './occupancy.ts';
import { type Badge, type Balance, type Holding, keyOf, type Posting, statementOf } from './purse.ts';
import type { Admission } from './ticket.ts';

// How a badge admits. The hub applies this rule, and so does a gate that has to decide alone.

/** A pass costs nothing more, and an entry has a known price, so minutes come last. */
const IN_ORDER = ['days', 'entries', 'minutes'] as const;

function judgeBalance(
  balance: Balance,
  postings: Posting[],
  uses: Uses,
  arrival: Arrival,
  room: Room | null,
): Admission {
  const { of, left } = balance;
  const counted = of.unit === 'entries';
  // An entry goes on into other zones only on the tariff that paid for it.
  const paid = postings.filter((posting) => keyOf(posting.of) === keyOf(of)).map(({ id }) => id);
  const moves = uses.moves.filter(({ id, way }) => way !== 'entry' || paid.includes(id));
  const terms = { firstDay: 0, lastDay: null, entries: counted ? uses.count + Math.max(left, 1) : null };
  const admission = judgeEntry(terms, { ...uses, moves }, arrival, room);
  const isOnward = 'free' in admission && admission.free === 'onward';
  if (left === 0 && !(counted && isOnward)) return { kind: 'empty' };
  if (admission.kind !== 'valid') return admission;
  const after = counted && !admission.free ? left - 1 : left;
  return { ...admission, entriesLeft: counted ? after : null, on: { of, left: after } };
}

/** Tries a purse's balances in turn. One that refuses has the last word, so a pass shown twice spends no entry. */
export function judgePurse(postings: Posting[], uses: Uses, arrival: Arrival, room: Room | null): Admission {
  const { balances } = statementOf(postings, arrival.day);
  const admitting = IN_ORDER.flatMap((unit) => balances.filter(({ of }) => of.unit === unit));
  if (admitting.length === 0) return { kind: 'gift' };
  const here = admitting.filter(
    ({ of }) => arrival.zone === null || !of.zones?.length || of.zones.includes(arrival.zone),
  );
  const verdicts = here.map((balance) => judgeBalance(balance, postings, uses, arrival, room));
  const elsewhere = admitting.some(({ left }) => left > 0);
  return verdicts.find(({ kind }) => kind !== 'empty') ?? { kind: elsewhere ? 'zone' : 'empty' };
}

/** The posting of a way in or out, which has that move's id. Only a new entry on counted entries has an amount. */
export function postingOf({ id, way, zone, at, day }: Move, badge: Badge, of: Holding): Posting {
  const amount = way === 'entry' && of.unit === 'entries' ? -1 : 0;
  return { id, kind: way === 'exit' ? 'exit' : 'entry', badge, of, amount, at, day, zone: zone ?? undefined };
}
