import type { Mail } from '../../shared/site/wire.ts';
import type { Core } from '../platform/core/core.ts';
import type { Worker } from '../platform/store/queue.ts';
import { digestOf } from '../platform/system/site-secrets.ts';

/** What to do with each kind of message. Any may come twice. One whose reader returns `LATER`, or throws, is kept. */
export type MailReaders = { [Kind in Mail['kind']]: (mail: Extract<Mail, { kind: Kind }>) => unknown };

export const LATER = Symbol('later');

export function keepMail({ store, queue }: Core, mail: Mail): void {
  const body = JSON.stringify(mail);
  const id = digestOf(body);
  store.run('INSERT OR IGNORE INTO site_mail VALUES (?, ?)', id, body);
  queue.add('site-mail', id);
}

export function mailWorker({ store }: Core, readers: MailReaders): Worker {
  return async (id) => {
    return store.write(() => {
      const row = store.get<{ body: string }>('SELECT body FROM site_mail WHERE id = ?', id);
      const mail: Mail | undefined = row && JSON.parse(row.body);
      if (mail && readers[mail.kind](mail as never) === LATER) return { kind: 'retry' };
      store.run('DELETE FROM site_mail WHERE id = ?', id);
      return { kind: 'done' };
    });
  };
}
