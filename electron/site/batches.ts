import { FACTS_AT_ONCE, type Fact } from '../../shared/site/facts.ts';
import type { Core } from '../platform/core/core.ts';
import type { Cancel } from '../platform/system/clock.ts';
import { answerFact } from './notices.ts';
import { type Posted, postedAfter } from './outbox.ts';
import type { Records } from './records.ts';

/** A batch is made, and stored by the hub, in well under the time that a sale may be held up. */
const BATCH = { items: FACTS_AT_ONCE, bytes: 1_000_000 };

export interface FactMakers {
  records: Records;
  /** Makes the facts whose subjects belong to the layers above. */
  describe(posted: Posted): Fact;
}

interface Made {
  mark: number;
  fact: Fact | { kind: 'unreadable' };
}

export interface Batches {
  /** The facts that follow one of the outbox. */
  after(seq: number): Made[];
  /** Begins on them while the hub stores the batch before. */
  prepare(seq: number): Cancel;
}

/** The first items, as many as fit in one message. */
export function batchOf<Item>(items: Iterator<Item>, sizeOf: (item: Item) => number): Item[] {
  const batch: Item[] = [];
  for (let bytes = 0; batch.length < BATCH.items && bytes < BATCH.bytes; ) {
    const { done, value } = items.next();
    if (done) break;
    batch.push(value);
    bytes += sizeOf(value);
  }
  return batch;
}

export const jsonSize = (value: unknown): number => JSON.stringify(value).length;

function factSize({ fact }: Made): number {
  return fact.kind === 'row' ? fact.row.body.length + (fact.dossier?.length ?? 0) : jsonSize(fact);
}

export function createBatches({ store, clock, log }: Core, { records, describe }: FactMakers): Batches {
  let prepared: Made[] = [];

  function factOf(posted: Posted): Made['fact'] {
    const { kind, subject } = posted;
    try {
      if (kind === 'edit') return records.factOf(posted);
      if (kind === 'hand-over') return { kind, upTo: Number(subject) };
      if (kind === 'cede') return { kind, saleId: subject };
      if (kind === 'notice-answer') return answerFact(subject);
      if (kind === 'inherited') return { kind, ...JSON.parse(subject) };
      if (kind === 'unwalked') return { kind, id: subject };
      if (kind === 'release') return { kind, key: subject };
      return kind === 'spent' ? { kind } : describe(posted);
    } catch (error) {
      // The hub lists it for a manager, and the facts behind it go on.
      log.error({ err: error, posted }, 'a fact could not be made');
      return { kind: 'unreadable' };
    }
  }

  function after(seq: number): Made[] {
    const ready = prepared;
    prepared = [];
    const due = postedAfter(store, seq, BATCH.items).values();
    // Only a row is kept from before: an edit depends on the hub's last answer.
    const made = due.map((posted, index) =>
      posted.kind === 'row' && ready[index]?.mark === posted.mark
        ? ready[index]
        : { mark: posted.mark, fact: factOf(posted) },
    );
    return store.reading(() => batchOf(made, factSize));
  }

  return {
    after,
    prepare: (seq) =>
      clock.after(0, () => {
        try {
          prepared = after(seq);
        } catch {
          // The next push meets the same fault, and reports it.
        }
      }),
  };
}
