import type { Entries } from '../../../shared/journal/entries.ts';
import { type Balance, type Holding, leftOf, type Posting, statementOf } from '../../../shared/purse.ts';
import { judgePurse, postingOf } from '../../../shared/purse-admission.ts';
import type { Movement } from '../../../shared/site/facts.ts';
import { lastRow, record } from '../../books/journal/journal.ts';
import type { Core } from '../../platform/core/core.ts';
import { knownTicket } from '../../site/tickets.ts';
import { knownPurse } from './purses.ts';
import { hasBadges } from './reading.ts';

// A badge's ways in and out are recorded under its purse's id, as a ticket's are under its own. Each is also posted.

/** The balance that a way in would use, had the zone been empty. */
function usualFor(
  core: Core,
  postings: Posting[],
  movement: Movement & { ticketId: string },
): Holding | undefined {
  const arrival = { ...movement, today: movement.day, minutes: 0 };
  const admission = judgePurse(postings, knownTicket(core.store, movement.ticketId), arrival, null);
  return admission.kind === 'valid' ? admission.on?.of : undefined;
}

/**
 * Posts a movement if it is a badge's, and returns the balance that it leaves. `chosen` is the balance that the verdict
 * named. Call it in the movement's transaction, before that is recorded.
 */
export function postPassage(core: Core, movement: Movement, chosen?: Holding): Balance | undefined {
  const { way, ticketId, day, environment } = movement;
  const purse = ticketId !== null && way !== 'let-in' && hasBadges(core) ? knownPurse(core, ticketId) : null;
  const [first] = purse?.badges ?? [];
  if (!purse || !first) return undefined;
  const { stay, balances } = statementOf(purse.postings, day);
  // A gate that is cut off may not have heard of the entry that this exit ends.
  const timed = stay?.of ?? balances.find((balance) => balance.of.unit === 'minutes')?.of;
  const of =
    way === 'exit' ? timed : (chosen ?? usualFor(core, purse.postings, { ...movement, ticketId: purse.id }));
  if (!of) return undefined;
  const posting = postingOf(movement, { id: first.id, label: first.label }, of);
  record(core, 'posting', { operator: core.operator(), environment, posting });
  if (way === 'exit' && !stay) return undefined;
  return { of, left: leftOf(statementOf([...purse.postings, posting], day), of) };
}

/** A turnstile waits a minute at most, so a movement that nobody walked is among the journal's last rows. */
const ROWS_BACK = 1000;

/** Undoes the posting of a movement that nobody walked, if it has one. */
export function unpostPassage(core: Core, movementId: string): void {
  const { store, clock } = core;
  const row = store.get<{ body: string }>(
    "SELECT body FROM journal WHERE seq > ? AND +kind = 'posting' AND body ->> '$.posting.id' = ?",
    lastRow(store).seq - ROWS_BACK,
    movementId,
  );
  if (!row) return;
  const { environment, posting }: Entries['posting'] = JSON.parse(row.body);
  const undoing = {
    id: `${movementId} back`,
    kind: 'unwalked',
    undoes: movementId,
    at: clock.now(),
  } as const;
  record(core, 'posting', {
    operator: core.operator(),
    environment,
    posting: { ...posting, ...undoing, amount: 0 - posting.amount },
  });
}
