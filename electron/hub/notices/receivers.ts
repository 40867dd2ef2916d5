import { sql } from 'kysely';
import type { NoticeMail } from '../../../shared/site/notices.ts';
import { WEBHOOK_RECEIVED, webhookReceiver } from '../../connectors/ancv/webhook.ts';
import { type Notice, signatureOf } from '../../connectors/lyra/notification.ts';
import { attemptIdOf } from '../../connectors/lyra/order-ids.ts';
import type { Receipt, Receivers } from '../../connectors/notifications/listener.ts';
import type { Clock } from '../../platform/system/clock.ts';
import { digestOf } from '../../platform/system/site-secrets.ts';
import type { Change, Hub } from '../core/hub.ts';
import { sendMail } from '../core/records.ts';
import { addresseesIn, ownerOf, sellersAmong } from './addressees.ts';
import { readWithSiteKeys } from './lyra-keys.ts';
import { seekOwner } from './unclaimed.ts';

/** Anyone can send a webhook, and a terminal that starts reads all its payments anyway. So only the last few wait. */
const WEBHOOKS_WAITING = 20;

async function routeNotice(
  change: Change,
  notice: Notice,
  mail: NoticeMail & { kind: 'lyra' },
): Promise<void> {
  const { orderId, wallet: { subscriptionId = null, token = null } = {}, amount } = notice;
  const subject = { orderId, subscriptionId, token: amount > 0 ? null : token };
  // A saved card can pay for any terminal's order, so its mark counts only where no order is named.
  const names = [orderId ?? subject.token, subscriptionId].filter((name) => name !== null);
  const roster = await addresseesIn(change.db);
  const owner = ownerOf(roster, names.map(attemptIdOf));
  if (owner) await sendMail(change, owner, mail);
  else await seekOwner(change, roster, { id: digestOf(signatureOf(mail.body)), subject, mail });
}

async function routeWebhook(change: Change, names: string[]): Promise<void> {
  const { db } = change;
  const roster = await addresseesIn(db);
  const owner = ownerOf(roster, names);
  for (const terminal of owner ? [owner] : sellersAmong(roster).map(({ id }) => id)) {
    await sendMail(change, terminal, { kind: 'ancv', names, toAll: !owner });
    const webhooks = db
      .selectFrom('mail')
      .select('sent')
      .where('terminal', '=', terminal)
      .where(sql`substr(body, 1, 14)`, '=', '{"kind":"ancv"');
    await db
      .deleteFrom('mail')
      .where('terminal', '=', terminal)
      .where('sent', '<=', webhooks.orderBy('sent', 'desc').limit(1).offset(WEBHOOKS_WAITING))
      .where('sent', 'in', webhooks)
      .execute();
  }
}

/** What the hub's listener does with each provider's calls. */
export function hubReceivers(open: () => Promise<Hub>, clock: Clock): Receivers<Receipt | Promise<Receipt>> {
  return {
    async lyra(body, query = {}) {
      const hub = await open();
      const reading = await readWithSiteKeys(hub.db, body);
      if (!reading) return { status: 400, text: 'This site has no account at Lyra' };
      if ('fault' in reading) return { status: 400, text: reading.fault };
      await hub.change((change) => routeNotice(change, reading.notice, { kind: 'lyra', body, query }));
      return { status: 200, text: 'Stored for its terminal' };
    },
    ancv: webhookReceiver(clock, async (names) => {
      await (await open()).change((change) => routeWebhook(change, names));
      return WEBHOOK_RECEIVED;
    }),
  };
}
