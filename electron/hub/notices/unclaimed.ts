import { DAY_MS } from '../../../shared/moment.ts';
import type { FactOf } from '../../../shared/site/facts.ts';
import type { NoticeMail, NoticeSubject } from '../../../shared/site/notices.ts';
import type { Mail } from '../../../shared/site/wire.ts';
import type { Change } from '../core/hub.ts';
import { sendMail } from '../core/records.ts';
import type { Tables } from '../store/tables.ts';
import { type Addressee, addresseesIn, reviewerAmong, sellersAmong } from './addressees.ts';

// An order that is older than its terminal's pairing carries no mark. The hub then asks every seller whose it is.

/** A till that is off for a long weekend may still be the owner. */
const PATIENCE_MS = 3 * DAY_MS;

type Unclaimed = Tables['unclaimed_notices'];

/** `id` is the same for each repeat of a notification. */
export async function seekOwner(
  change: Change,
  roster: Addressee[],
  { id, subject, mail }: { id: string; subject: NoticeSubject; mail: NoticeMail },
): Promise<void> {
  const waiting = sellersAmong(roster).map((seller) => seller.id);
  const notice = await change.db
    .insertInto('unclaimed_notices')
    .values({ id, received_at: change.now, mail: JSON.stringify(mail), waiting: '[]', shown: 0 })
    .onConflict((conflict) => conflict.doNothing())
    .returningAll()
    .executeTakeFirst();
  if (!notice) return;
  for (const seller of waiting) await sendMail(change, seller, { kind: 'lyra-whose', id, subject });
  await waitFor(change, notice, waiting);
}

async function show(change: Change, { id, mail, shown }: Unclaimed, silent: string[]): Promise<void> {
  const reviewer = shown ? undefined : reviewerAmong(await addresseesIn(change.db), silent);
  if (!reviewer) return;
  await sendMail(change, reviewer, JSON.parse(mail));
  await change.db.updateTable('unclaimed_notices').set({ shown: 1 }).where('id', '=', id).execute();
}

async function forget({ db }: Change, id: string): Promise<void> {
  await db.deleteFrom('unclaimed_notices').where('id', '=', id).execute();
}

/** Once nobody is left to answer, one till gets the notification, and lists it as unknown. */
async function waitFor(change: Change, notice: Unclaimed, waiting: string[]): Promise<void> {
  if (waiting.length === 0) {
    await show(change, notice, []);
    return forget(change, notice.id);
  }
  await change.db
    .updateTable('unclaimed_notices')
    .set({ waiting: JSON.stringify(waiting) })
    .where('id', '=', notice.id)
    .execute();
}

const stillAwaited = ({ waiting }: Unclaimed, gone: string): string[] =>
  JSON.parse(waiting).filter((id: string) => id !== gone);

export async function takeNoticeAnswer(
  change: Change,
  terminal: string,
  { id, own }: FactOf<'notice-answer'>,
): Promise<void> {
  const notice = await change.db
    .selectFrom('unclaimed_notices')
    .selectAll()
    .where('id', '=', id)
    .executeTakeFirst();
  // Only a terminal that was asked can be given the body.
  if (!notice || !JSON.parse(notice.waiting).includes(terminal)) return;
  if (!own) return waitFor(change, notice, stillAwaited(notice, terminal));
  await sendMail(change, terminal, JSON.parse(notice.mail));
  await forget(change, id);
}

/** Has a till list what a silent terminal has kept waiting too long. That terminal can still claim it. */
export async function showOverdueNotices(change: Change): Promise<void> {
  const overdue = await change.db
    .selectFrom('unclaimed_notices')
    .selectAll()
    .where('shown', '=', 0)
    .where('received_at', '<', change.now - PATIENCE_MS)
    .execute();
  for (const notice of overdue) await show(change, notice, JSON.parse(notice.waiting));
}

/** Stops waiting for a terminal that has just been retired. What only it could have claimed goes to its heir. */
export async function passOnNotices(change: Change, retired: string, heir: string | null): Promise<void> {
  const { db } = change;
  for (const notice of await db.selectFrom('unclaimed_notices').selectAll().execute()) {
    const waiting = stillAwaited(notice, retired);
    if (heir !== null && waiting.length === 0 && !notice.shown) {
      await sendMail(change, heir, JSON.parse(notice.mail));
      await forget(change, notice.id);
    } else await waitFor(change, notice, waiting);
  }
  // An heir gets all the unread mail. Without one, a till must still see Lyra's.
  if (heir !== null) return;
  const reviewer = reviewerAmong(await addresseesIn(db));
  for (const { body } of await db
    .deleteFrom('mail')
    .where('terminal', '=', retired)
    .returningAll()
    .execute()) {
    const mail: Mail = JSON.parse(body);
    if (reviewer && mail.kind === 'lyra') await sendMail(change, reviewer, mail);
  }
}
