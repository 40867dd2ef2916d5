import type { FactOf } from '../../shared/site/facts.ts';
import { STAFFED } from '../../shared/site/fields.ts';
import {
  RECORD_KINDS,
  type RecordKind,
  type RecordValue,
  type Revised,
  rulesOf,
} from '../../shared/site/records.ts';
import type { Store } from '../platform/store/store.ts';
import { decrypt, encrypt } from '../platform/system/site-secrets.ts';
import { keepCounts } from './head-counts.ts';
import { loadMembership, readMembership } from './membership.ts';
import { hasEditAfter, type Posted, post } from './outbox.ts';

// An edit is made to the terminal's own copy, and sent as a fact. The hub then sends the record back as it stands,
// which confirms the edit or undoes it.

/** How the folder that owns a table keeps one kind of record in it. */
export interface Copy<Value> {
  ids(): string[];
  read(id: string): Value | null;
  /** A null value deletes. It runs in a transaction, and nothing that it changes counts as an edit. */
  write(id: string, value: Value | null): void;
}

/** A kind with no copy of its own is kept as it came, and read with `Records.kept`. */
export type Copies = { [Kind in RecordKind]?: Copy<RecordValue<Kind>> };

/** Who the journal names for a change that came from another terminal. */
export const SITE_OPERATOR = 'Site';

const applying = new WeakSet<Store>();

/** Tells the hub that a record has changed here. Call it in the transaction that changes it. */
export function noteEdit(store: Store, kind: RecordKind, id: string): void {
  if (!applying.has(store)) post(store, 'edit', `${kind} ${id}`);
}

export interface Records {
  kept<Kind extends RecordKind>(kind: Kind, id: string): RecordValue<Kind> | null;
  allKept<Kind extends RecordKind>(kind: Kind): { id: string; value: RecordValue<Kind> }[];
  editKept<Kind extends RecordKind>(kind: Kind, id: string, value: RecordValue<Kind> | null): void;
  /** The revision at which the hub last sent a record, or 0 if it never has. */
  revisionOf(kind: RecordKind, id: string): number;
  factOf(edit: Posted): FactOf<'edit'>;
  /** Stores a record from the hub, unless an edit made here after the fact `taken` has yet to be answered. */
  apply(record: Revised, taken: number): void;
  /** Calls the listener in each transaction that stores a record of that kind from the hub. */
  onArrival(kind: RecordKind, listener: () => void): void;
  /** Deletes this terminal's copies of some records, and tells the hub nothing. */
  forget(isUnwanted: (kind: RecordKind, id: string) => boolean): void;
  /** Posts whatever this terminal has, and the site has never had. */
  offerOwn(): void;
  /** Every record that this terminal holds, for a restored hub. */
  held(): Generator<Revised>;
}

/** `seal` encrypts the secret kinds. */
export function createRecords(store: Store, seal: string, copies: Copies): Records {
  const listeners: [RecordKind, () => void][] = [];
  const copyOf = (kind: RecordKind): Copy<unknown> | undefined => copies[kind];
  const rowOf = (kind: RecordKind, id: string): { revision: number; value: string | null } | undefined =>
    store.get('SELECT revision, value FROM site_records WHERE kind = ? AND id = ?', kind, id);

  function opened<Value>(kind: RecordKind, stored: string | null | undefined): Value | null {
    return JSON.parse((stored && rulesOf(kind).secret ? decrypt(seal, stored) : stored) ?? 'null');
  }

  function keep({ kind, id, revision, value }: Revised): void {
    const json = value === null || copyOf(kind) ? null : JSON.stringify(value);
    const stored = json !== null && rulesOf(kind).secret ? encrypt(seal, json) : json;
    store.run('REPLACE INTO site_records VALUES (?, ?, ?, ?)', kind, id, revision, stored);
  }

  function read(kind: RecordKind, id: string): unknown {
    const copy = copyOf(kind);
    return copy ? copy.read(id) : opened(kind, rowOf(kind, id)?.value);
  }

  function writeCopy(kind: RecordKind, id: string, value: unknown): void {
    applying.add(store);
    try {
      copyOf(kind)?.write(id, value);
    } finally {
      applying.delete(store);
    }
  }

  const forget: Records['forget'] = (isUnwanted) => {
    for (const kind of RECORD_KINDS) {
      const heard = store.tuples<[string]>('SELECT id FROM site_records WHERE kind = ?', kind).flat();
      for (const id of new Set([...(copyOf(kind)?.ids() ?? []), ...heard])) {
        if (!isUnwanted(kind, id)) continue;
        writeCopy(kind, id, null);
        store.run('DELETE FROM site_records WHERE kind = ? AND id = ?', kind, id);
      }
    }
  };

  return {
    kept: (kind, id) => opened(kind, rowOf(kind, id)?.value),
    allKept: <Kind extends RecordKind>(kind: Kind) =>
      store
        .tuples<[string, string]>(
          'SELECT id, value FROM site_records WHERE kind = ? AND value IS NOT NULL',
          kind,
        )
        .flatMap(([id, stored]) => {
          const value = opened<RecordValue<Kind>>(kind, stored);
          return value === null ? [] : [{ id, value }];
        }),
    editKept(kind, id, value) {
      store.write(() => {
        keep({ kind, id, revision: rowOf(kind, id)?.revision ?? 0, value });
        noteEdit(store, kind, id);
      });
    },
    revisionOf: (kind, id) => rowOf(kind, id)?.revision ?? 0,

    factOf({ subject, actor }) {
      const split = subject.indexOf(' ');
      const [kind, id] = [subject.slice(0, split) as RecordKind, subject.slice(split + 1)];
      return {
        kind: 'edit',
        of: kind,
        id,
        value: read(kind, id),
        read: rowOf(kind, id)?.revision ?? 0,
        by: actor,
      };
    },
    apply(record, taken) {
      const { kind, id, value } = record;
      // A newer hub can have kinds that this terminal does not know.
      if (!RECORD_KINDS.includes(kind) || hasEditAfter(store, `${kind} ${id}`, taken)) return;
      writeCopy(kind, id, value);
      keep(record);
      for (const [awaited, listener] of listeners) if (awaited === kind) listener();
    },

    onArrival: (kind, listener) => void listeners.push([kind, listener]),
    forget,
    offerOwn() {
      // A web shop can offer the site nothing, so it must not go on selling what its own folder had.
      if (loadMembership(store).duty === 'shop')
        forget((kind, id) => kind !== 'picture' && !rulesOf(kind).isMadeBy && !rowOf(kind, id));
      if (!STAFFED.includes(loadMembership(store).duty)) return;
      for (const kind of RECORD_KINDS)
        for (const id of copyOf(kind)?.ids() ?? []) if (!rowOf(kind, id)) noteEdit(store, kind, id);
    },
    *held() {
      const rows = store.all<Omit<Revised, 'value'>>(
        'SELECT kind, id, revision FROM site_records WHERE revision > 0',
      );
      for (const { kind, id, revision } of rows) {
        const value = read(kind, id);
        // A restored folder cannot open the secrets of its backup, which must not pass for deletions.
        const unreadable = value === null && !!rowOf(kind, id)?.value;
        if (!unreadable && !hasEditAfter(store, `${kind} ${id}`, 0)) yield { kind, id, revision, value };
      }
    },
  };
}

/** Forgets what another site told this terminal. Its copies stay, as its own data. */
export function forgetSite(store: Store): void {
  store.run('DELETE FROM site_records');
  store.run('DELETE FROM site_tickets');
  keepCounts(store, null);
}

/** Whether the site has a terminal beside this one. */
export function hasOtherTerminals(store: Store): boolean {
  const membership = readMembership(store);
  if (!membership?.home) return membership !== null;
  return !!store.get("SELECT 1 FROM site_records WHERE kind = 'terminal' AND id <> ?", membership.id);
}

/** Whether other terminals rely on the hub in this terminal's folder. */
export function isHubOfOthers(store: Store): boolean {
  return !!readMembership(store)?.home && hasOtherTerminals(store);
}

/** Whether the site has ever sent this record. */
export function isKnownToSite(store: Store, kind: RecordKind, id: string): boolean {
  return !!store.get('SELECT 1 FROM site_records WHERE kind = ? AND id = ?', kind, id);
}

export function terminalName(store: Store, id: string): string {
  const sql = "SELECT value ->> 'name' AS name FROM site_records WHERE kind = 'terminal' AND id = ?";
  return store.get<{ name: string | null }>(sql, id)?.name ?? id;
}
