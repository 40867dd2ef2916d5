import { isDeepStrictEqual } from 'node:util';
import type { Problem } from '../../shared/refusal.ts';
import type { Books } from '../platform/core/core.ts';
import { readDocument, writeDocument } from '../platform/store/documents.ts';
import type { Store } from '../platform/store/store.ts';

/** A change of the site's that this terminal cannot carry out yet. */
export interface HeldBack {
  what: 'settings' | 'erasure';
  subject: string;
  problem: Problem;
  since: number;
}

export function allHeldBack(store: Store): HeldBack[] {
  return readDocument<HeldBack[]>(store, 'held-back') ?? [];
}

/** Notes why a change waits, for staff to read. A null problem says that it no longer does. */
export function noteHeldBack(
  { store, clock }: Pick<Books, 'store' | 'clock'>,
  { what, subject }: Pick<HeldBack, 'what' | 'subject'>,
  problem: Problem | null,
): void {
  const all = allHeldBack(store);
  const noted = all.find((each) => each.what === what && each.subject === subject);
  if (isDeepStrictEqual(noted?.problem ?? null, problem)) return;
  const others = all.filter((each) => each !== noted);
  const since = noted?.since ?? clock.now();
  store.write(() =>
    writeDocument(store, 'held-back', problem ? [...others, { what, subject, problem, since }] : others),
  );
}
