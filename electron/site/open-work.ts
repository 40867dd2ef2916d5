import type { Core } from '../platform/core/core.ts';
import type { Store } from '../platform/store/store.ts';
import { digestOf } from '../platform/system/site-secrets.ts';
import { post } from './outbox.ts';

// Triggers note which sales and subscriptions have changed. They are looked at later, off the path of any command, and
// the hub hears only of those whose open work is not what it was last told.

const AT_ONCE = 50;

/** A subject's open work as JSON, or null if it has none. */
export type DescribeWork = (subject: string) => string | null;

export function hasChangedWork(store: Store): boolean {
  return store.get('SELECT 1 FROM changed_work') !== undefined;
}

export function noteChangedWork(store: Store, subject: string): void {
  store.run('INSERT OR IGNORE INTO changed_work VALUES (?)', subject);
}

export function toldDigest(store: Store, subject: string): string | undefined {
  return store.get<{ digest: string }>('SELECT digest FROM told_work WHERE subject = ?', subject)?.digest;
}

/** Posts a subject's open work, whatever the hub was last told. */
export function tellWork(store: Store, subject: string, work: string | null): void {
  if (work === null) store.run('DELETE FROM told_work WHERE subject = ?', subject);
  else store.run('REPLACE INTO told_work VALUES (?, ?)', subject, digestOf(work));
  post(store, 'open-work', subject);
}

/** Posts the next changes. An ordinary sale, which has ended by now, posts nothing and waits for no disk. */
export function postChangedWork({ store, log }: Core, describe: DescribeWork): void {
  const subjects = store.tuples<[string]>(`SELECT subject FROM changed_work LIMIT ${AT_ONCE}`).flat();
  if (subjects.length === 0) return;
  const news = subjects.flatMap((subject) => {
    try {
      const work = describe(subject);
      return toldDigest(store, subject) === (work === null ? undefined : digestOf(work))
        ? []
        : [{ subject, work }];
    } catch (error) {
      log.error({ err: error, subject }, 'open work could not be read');
      return [];
    }
  });
  (news.length > 0 ? store.write : store.draft)(() => {
    for (const { subject, work } of news) tellWork(store, subject, work);
    for (const subject of subjects) store.run('DELETE FROM changed_work WHERE subject = ?', subject);
  });
}
