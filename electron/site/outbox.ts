import { isConnect, WAYS } from '../../shared/means.ts';
import type { Fact } from '../../shared/site/facts.ts';
import { type Position, START } from '../../shared/site/fields.ts';
import type { Store } from '../platform/store/store.ts';

export interface Posted extends Position {
  kind: Fact['kind'];
  subject: string;
  actor: string | null;
}

/**
 * Owes the hub a fact, if this terminal has a hub. Call it in the transaction of its cause. That one must be durable,
 * or a power cut could take back what the hub has already been told.
 */
export function post(store: Store, kind: Posted['kind'], subject: string): void {
  if (store.get("SELECT 1 FROM documents WHERE name = 'site'"))
    store.write(() => store.run('INSERT INTO outbox (kind, subject) VALUES (?, ?)', kind, subject));
}

/** Owes the hub all that the terminal did before it had one. */
export function postHistory(store: Store): void {
  store.run("INSERT INTO outbox (kind, subject) SELECT 'row', seq FROM journal ORDER BY seq");
  store.run(
    "INSERT INTO outbox (kind, subject) SELECT iif(way = 'entry', 'entry', 'movement'), id FROM movements ORDER BY rowid",
  );
  store.run("INSERT INTO outbox (kind, subject) SELECT 'unwalked', id FROM movements WHERE unwalked");
  store.run(
    "INSERT INTO outbox (kind, subject) SELECT 'connect', id FROM attempts WHERE method IN (SELECT value FROM json_each(?))",
    JSON.stringify(WAYS.filter(isConnect)),
  );
}

export function emptyOutbox(store: Store): void {
  store.run('DELETE FROM outbox');
}

export function lastPosted(store: Store): number {
  return store.get<{ seq: number | null }>('SELECT max(seq) AS seq FROM outbox')?.seq ?? 0;
}

export function postedAfter(store: Store, seq: number, most: number): Posted[] {
  return store.all('SELECT * FROM outbox WHERE seq > ? ORDER BY seq LIMIT ?', seq, most);
}

/** Undefined if the outbox does not go that far. */
export function positionAt(store: Store, seq: number): Position | undefined {
  return seq === 0 ? START : store.get('SELECT seq, mark FROM outbox WHERE seq = ?', seq);
}

/** The last journal row among the facts up to `seq`, with its position. */
export function lastRowPosted(
  store: Store,
  seq: number,
): (Position & { row: number; signature: string }) | null {
  return (
    store.get(
      `SELECT posted.seq, mark, journal.seq AS row, signature
       FROM (SELECT * FROM outbox WHERE seq <= ? AND kind = 'row' ORDER BY seq DESC LIMIT 1) AS posted
       JOIN journal ON journal.seq = CAST(subject AS INTEGER)`,
      seq,
    ) ?? null
  );
}

/** Names who made the edits that were posted after `seq`, so that the hub can check their role. */
export function signEdits(store: Store, seq: number, actor: string): void {
  store.draft(() => store.run("UPDATE outbox SET actor = ? WHERE seq > ? AND kind = 'edit'", actor, seq));
}

export function hasEditAfter(store: Store, subject: string, seq: number): boolean {
  return !!store.get("SELECT 1 FROM outbox WHERE kind = 'edit' AND subject = ? AND seq > ?", subject, seq);
}

/** An edit is made once. If the hub has to be refilled, it gets the record instead. */
export function spendEdits(store: Store, after: number, upTo: number): void {
  store.run("UPDATE outbox SET kind = 'spent' WHERE seq > ? AND seq <= ? AND +kind = 'edit'", after, upTo);
}
