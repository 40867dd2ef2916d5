import type { JournalRow } from '../../../shared/journal/entries.ts';
import { isThroughLyra } from '../../../shared/means.ts';
import { tradingDay } from '../../../shared/moment.ts';
import type {
  Dossier,
  Fact,
  FactOf,
  Movement,
  SharedAttempt,
  SoldTicket,
} from '../../../shared/site/facts.ts';
import { readDay } from '../../books/day/day.ts';
import { timelineOf } from '../../books/timeline/timeline.ts';
import { attemptsOf } from '../../payments/attempts.ts';
import type { BalanceNotes } from '../../payments/balance/by-balance.ts';
import type { LyraAttempt } from '../../payments/lyra/notes.ts';
import { orderIdOf } from '../../payments/lyra/orders.ts';
import type { Books } from '../../platform/core/core.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import type { Store } from '../../platform/store/store.ts';
import { digestOfEmail } from '../../platform/system/site-secrets.ts';
import { findOrder } from '../../selling/orders/orders.ts';
import { withScope } from '../../selling/tickets/scope.ts';
import type { Posted } from '../../site/outbox.ts';
import { connectFactOf } from '../payouts/takings.ts';
import { describeWork } from './open-work.ts';

// Makes the facts that tell the hub of this terminal's sales and entries. None of them names a customer.

function ticketsOf(store: Store, saleId: string): SoldTicket[] {
  return store
    .all<Omit<SoldTicket, 'scope'> & { scope: string | null }>(
      `SELECT id, line_id AS lineId, position, name, first_day AS firstDay, last_day AS lastDay, entries, scope, status
     FROM tickets WHERE sale_id = ?`,
      saleId,
    )
    .map(withScope);
}

/** Only the notes listed here leave the terminal, since others hold addresses and names. */
function shared(attempt: LyraAttempt & { notes: BalanceNotes }): SharedAttempt {
  const { id, createdAt, asked, method } = attempt;
  const {
    transactionId,
    preTransactionId,
    sentAt,
    paidAt,
    deferred,
    ledger,
    instalments,
    instalment,
    subscribes,
  } = attempt.notes;
  const atLyra = isThroughLyra(method) && {
    orderId: orderIdOf(attempt),
    ledger,
    instalments,
    instalment,
    subscribes,
  };
  return {
    id,
    createdAt,
    asked,
    notes: {
      transactionId,
      preTransactionId,
      sentAt,
      paidAt,
      deferred,
      badge: attempt.notes.badge,
      ...atLyra,
    },
  };
}

function dossierOf(store: Store, saleId: string): Dossier | undefined {
  const sale = store.get<Pick<Dossier, 'origin' | 'createdAt'>>(
    'SELECT origin, created_at AS createdAt FROM sales WHERE id = ?',
    saleId,
  );
  return (
    sale && { ...sale, attempts: attemptsOf(store, saleId).map(shared), timeline: timelineOf(store, saleId) }
  );
}

/** The trading day of the closing that holds a row, or will. */
function dayOf({ store, settings }: Books, { seq, at }: JournalRow): number {
  const closing = store.get<{ day: number }>(
    "SELECT first_day AS day FROM closings WHERE journal_seq >= ? AND +period = 'day' ORDER BY journal_seq LIMIT 1",
    seq,
  );
  return (closing ?? readDay(store))?.day ?? tradingDay(at, settings.shop.timeZone, settings.dayEndsAt);
}

function rowFact(books: Books, seq: number): FactOf<'row'> {
  const { store } = books;
  const found = store.get<JournalRow & { saleId: string | null }>(
    "SELECT *, body ->> 'saleId' AS saleId FROM journal WHERE seq = ?",
    seq,
  );
  if (!found) throw new Error(`The journal has no row ${seq}.`);
  const { saleId, ...row } = found;
  const fact = { kind: 'row', row, day: dayOf(books, row) } as const;
  if (saleId === null) return fact;
  const dossier = dossierOf(store, saleId);
  const mayBeOrder =
    row.kind === 'sale' && (dossier?.origin === 'shop' || dossier?.origin === 'subscription');
  const order = mayBeOrder && findOrder(store, 'sale_id', saleId);
  return {
    ...{ ...fact, tickets: ticketsOf(store, saleId), dossier: JSON.stringify(dossier) },
    ...(order && { buyer: { saleId, digest: digestOfEmail(order.email), keepUntil: order.keepUntil } }),
  };
}

type StoredMovement = Omit<Movement, 'day' | 'note' | 'by'> & {
  day: number | null;
  note: string | null;
  member: string | null;
};

function movementFact({ store, settings }: Books, id: string): FactOf<'entry' | 'movement'> {
  // An entry that is older than the site has no day and no environment of its own.
  const stored = store.get<StoredMovement>(
    `SELECT m.id, way, ticket_id AS ticketId, zone, heads, m.at, m.day, m.entries, m.note, m.member,
       coalesce(m.environment, sales.environment, ?) AS environment
     FROM movements m LEFT JOIN tickets ON tickets.id = ticket_id LEFT JOIN sales ON sales.id = sale_id WHERE m.id = ?`,
    environmentOf(settings),
    id,
  );
  if (!stored) throw new Error(`There is no movement ${id}.`);
  const { way, ticketId, note, member, ...rest } = stored;
  const day = stored.day ?? tradingDay(stored.at, settings.shop.timeZone, settings.dayEndsAt);
  if (way === 'entry' && ticketId !== null && member === null)
    return { kind: 'entry', ...rest, ticketId, day };
  return { kind: 'movement', ...rest, way, ticketId, day, note: note ?? undefined, by: member ?? undefined };
}

export function describeFact(books: Books, { kind, subject }: Posted): Fact {
  if (kind === 'connect') return connectFactOf(books.store, subject);
  if (kind === 'open-work') return { kind, subject, work: describeWork(books.store, subject) };
  if (kind === 'tickets') return { kind, saleId: subject, tickets: ticketsOf(books.store, subject) };
  return kind === 'entry' || kind === 'movement'
    ? movementFact(books, subject)
    : rowFact(books, Number(subject));
}
