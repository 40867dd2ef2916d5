import type { Mail } from '../../shared/site/wire.ts';
import type { Core } from '../platform/core/core.ts';
import type { Worker } from '../platform/store/queue.ts';
import { digestOf } from '../platform/system/site-secrets.ts';

/** What to do with each kind of message. One that throws is tried again, and any may come twice. */
export type MailReaders = { [Kind in Mail['kind']]: (mail: Extract<Mail, { kind: Kind }>) => void };

export function keepMail({ store, queue }: Core, mail: Mail): void {
  const body = JSON.stringify(mail);
  const id = digestOf(body);
  store.run('INSERT OR IGNORE INTO site_mail VALUES (?, ?)', id, body);
  queue.add('site-mail', id);
}

export function mailWorker({ store }: Core, readers: MailReaders): Worker {
  return async (id) => {
    store.write(() => {
      const row = store.get<{ body: string }>('SELECT body FROM site_mail WHERE id = ?', id);
      const mail: Mail | undefined = row && JSON.parse(row.body);
      if (mail) readers[mail.kind](mail as never);
      store.run('DELETE FROM site_mail WHERE id = ?', id);
    });
    return { kind: 'done' };
  };
}
