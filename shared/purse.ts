import { sum } from './money.ts';

// A badge opens a purse, and a purse holds balances. A balance is never stored: it is the sum of its postings.

export const UNITS = ['money', 'entries', 'minutes', 'days'] as const;
export type Unit = (typeof UNITS)[number];

/** What buying a product puts in a purse. `days` make a pass. */
export interface CreditTerms {
  unit: Unit;
  /** Null for money, of which the product gives its price. */
  amount: number | null;
  /** The minutes that a stay costs if no exit ends it. */
  missedExit?: number | undefined;
  /** The ids of the zones that it opens. With none, it opens them all. */
  zones?: string[] | undefined;
  /** What staff should ask its holder to show. */
  proof?: string | undefined;
}

export const CREDIT_MAX = { entries: 1000, minutes: 1000 * 60, days: 3660 } as const;

/** What one balance is made of. Each tariff has a balance of its own, and all money shares one. */
export interface Holding extends Omit<CreditTerms, 'amount'> {
  sku: string;
  name: string;
}

export const MONEY: Holding = { unit: 'money', sku: '', name: '' };

/** A barcode, an RFID UID or a printed code. Only digests of it are kept, so no journal holds a code that pays. */
export interface Badge {
  id: string;
  /** The end of its code, by which people tell it from another. */
  label: string;
  /** The ids that other readers may give it, such as one that cuts a UID to four bytes. */
  aliases?: string[] | undefined;
}

/** The part of a basket's line that credits a purse. */
export interface TopUp {
  badge: Badge;
  of: Holding;
  amount: number;
  /** Set if Guichet prints the badge. Its code follows from this and the seller's key. */
  seed?: string | undefined;
}

/** Money that is sold in advance is a debt, and becomes turnover only when it is spent. */
export function isGift({ topUp }: { topUp?: TopUp | undefined }): boolean {
  return topUp?.of.unit === 'money';
}

export const POSTING_KINDS = [
  'sold',
  /** Its sale was refunded. */
  'taken-back',
  'spent',
  'given-back',
  'credit-note',
  /** Another system had sold it, before the site moved to Guichet. */
  'imported',
  'entry',
  'exit',
  /** The entry that it `undoes` was granted, and nobody walked through. */
  'unwalked',
  /** Stands for all the postings of earlier days. */
  'carried',
] as const;

/** One line of the ledger. The same id always means the same posting, however often it is told. */
export interface Posting {
  id: string;
  kind: (typeof POSTING_KINDS)[number];
  badge: Badge;
  of: Holding;
  /** Negative for a debit. An entry on a pass or on minutes has none, and neither has an exit. */
  amount: number;
  at: number;
  /** The trading day. */
  day: number;
  /** The reference of its sale. */
  reference?: string | undefined;
  /** The zone of its gate. */
  zone?: string | undefined;
  undoes?: string | undefined;
  /** The badge paid with nobody to see it, and could be a copy. */
  unproven?: boolean | undefined;
}

export interface Balance {
  of: Holding;
  /** The days of a pass include today. */
  left: number;
}

/** A posting, or an amount that follows from others: the time of a stay, its set charge, or what a balance lacks. */
export interface StatementLine extends Omit<Posting, 'kind'> {
  kind: Posting['kind'] | 'stay' | 'missed-exit' | 'overdraft';
}

export interface Statement {
  balances: Balance[];
  /** Today's entry on minutes that no exit has ended yet. */
  stay: Posting | null;
  /** Oldest first. */
  lines: StatementLine[];
}

export const keyOf = ({ unit, sku }: Holding): string => `${unit} ${sku}`;

export function leftOf({ balances }: Pick<Statement, 'balances'>, of: Holding): number {
  return balances.find((balance) => keyOf(balance.of) === keyOf(of))?.left ?? 0;
}

/** Pairs one day's entries on minutes with their exits. A zone within the one that was entered changes nothing. */
function staysAmong(postings: Posting[]): {
  ended: StatementLine[];
  missed: Posting[];
  open: Posting | null;
} {
  const [ended, missed]: [StatementLine[], Posting[]] = [[], []];
  let open: Posting | null = null;
  for (const posting of postings) {
    if (open?.zone && posting.zone && open.zone !== posting.zone) continue;
    if (posting.kind === 'entry' && posting.of.unit === 'minutes') {
      if (open) missed.push(open);
      open = posting;
    } else if (posting.kind === 'exit' && open) {
      const minutes = Math.max(1, Math.ceil((posting.at - open.at) / 60_000));
      ended.push({ ...posting, kind: 'stay', of: open.of, amount: -minutes });
      open = null;
    }
  }
  return { ended, missed, open };
}

/**
 * Adds a purse's postings up, to the same result in whatever order they came. Terminals' clocks differ, so a debit
 * can be dated before the credit that paid for it. Only the whole sum is judged: what that lacks is an overdraft.
 */
export function statementOf(postings: Posting[], today: number): Statement {
  const undone = new Set(postings.map(({ undoes }) => undoes));
  const inOrder = [...new Map(postings.map((posting) => [posting.id, posting])).values()]
    .filter(({ id, kind }) => kind !== 'unwalked' && !undone.has(id))
    .sort((a, b) => a.day - b.day || a.at - b.at || (a.id < b.id ? -1 : 1));
  const balances = new Map<string, Balance>();
  const lines: StatementLine[] = [];
  let stay: Posting | null = null;
  let reached = Math.min(inOrder[0]?.day ?? today, today);

  function book(line: StatementLine): void {
    const before = balances.get(keyOf(line.of));
    // A tariff's terms are those of its latest sale.
    const of = before && line.kind !== 'sold' ? before.of : line.of;
    balances.set(keyOf(of), { of, left: (before?.left ?? 0) + line.amount });
    lines.push(line);
  }

  function runPassesUntil(day: number): void {
    for (const balance of balances.values())
      if (balance.of.unit === 'days') balance.left = Math.max(0, balance.left - (day - reached));
    reached = day;
  }

  for (const [day, ofDay] of Map.groupBy(inOrder, (posting) => posting.day)) {
    runPassesUntil(Math.min(day, today));
    const { ended, missed, open } = staysAmong(ofDay);
    for (const line of [...ofDay.filter(({ kind }) => kind !== 'exit'), ...ended]) book(line);
    if (day >= today) stay = open;
    for (const entry of open && day < today ? [...missed, open] : missed) {
      const left = Math.max(0, balances.get(keyOf(entry.of))?.left ?? 0);
      book({ ...entry, kind: 'missed-exit', amount: 0 - Math.min(left, entry.of.missedExit ?? 0) });
    }
  }
  for (const [key, { left }] of balances) {
    const last = left < 0 && lines.findLast((line) => keyOf(line.of) === key && line.amount < 0);
    if (last) book({ ...last, kind: 'overdraft', amount: -left });
  }
  runPassesUntil(today);
  lines.sort((a, b) => a.day - b.day || a.at - b.at);
  return { balances: [...balances.values()], stay, lines };
}

/** The few postings that give the same balances as all of them: those of the last day, and what was carried into it. */
export function condense(postings: Posting[], badge: Badge): Posting[] {
  const day = postings.reduce((latest, posting) => Math.max(latest, posting.day), 0);
  const earlier = postings.filter((posting) => posting.day < day);
  const { balances, lines } = statementOf(earlier, day);
  const carried = balances.map(({ of, left }): Posting => {
    const lacking = lines.find((line) => line.kind === 'overdraft' && keyOf(line.of) === keyOf(of));
    return { id: keyOf(of), kind: 'carried', badge, of, amount: left - (lacking?.amount ?? 0), at: 0, day };
  });
  return [...carried, ...postings.filter((posting) => posting.day === day)];
}

/** In minor units. A UID or a preprinted number can be copied or guessed, so it spends no more a day at kiosks. */
export const UNPROVEN_DAILY_LIMIT = 3000;

export function unprovenRoom({ lines }: Statement, today: number): number {
  const net = sum(lines.filter(({ day, unproven }) => unproven && day === today).map(({ amount }) => amount));
  return Math.max(0, UNPROVEN_DAILY_LIMIT + Math.min(0, net));
}

/** What the site owes to the holders of its purses. Money left is what came in, less what went out. */
export interface Owed {
  money: Record<
    'sold' | 'creditNotes' | 'imported' | 'refunded' | 'spent' | 'overdrawn' | 'left' | 'purses',
    number
  >;
  /** The entries, minutes and days still to be served, by tariff. */
  others: (Balance & { purses: number })[];
}
