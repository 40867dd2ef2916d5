import { X509Certificate } from 'node:crypto';
import { Refusal } from '../../../shared/refusal.ts';
import type { Answered, Applicant, Asked, Invitation, PairingCall } from '../../../shared/site/calls.ts';
import { SELLING, type SiteDuty } from '../../../shared/site/fields.ts';
import { certificateProof, digestOf } from '../../platform/system/site-secrets.ts';
import type { Change, Hub } from '../core/hub.ts';
import { allRecords, writeRecord } from '../core/records.ts';
import type { Db, Tables } from '../store/tables.ts';

const INVITATION_MS = 15 * 60_000;
const SECRET_DIGITS = 20;

export type PairingHandlers = { [Name in PairingCall]: (input: Asked<Name>) => Promise<Answered<Name>> };

/** Makes a secret with which one terminal can join, within a quarter of an hour. */
export function invite(hub: Hub, duty: SiteDuty): Promise<Invitation> {
  return hub.change(async ({ db, site, now, newId }) => {
    const addresses: string[] = JSON.parse(site.addresses);
    if (addresses.length === 0) throw new Refusal('site-not-serving');
    const [secret, expiresAt] = [newId().slice(0, SECRET_DIGITS), now + INVITATION_MS];
    await db.deleteFrom('invitations').where('expires_at', '<', now).execute();
    await db
      .insertInto('invitations')
      .values({ digest: digestOf(secret), secret, duty, expires_at: expiresAt })
      .execute();
    return { secret, expiresAt, addresses };
  });
}

/** The terminal that used an invitation may ask again, since its answer may have been lost. */
async function invitationOf(
  db: Db,
  now: number,
  digest: string,
  user?: string,
): Promise<Tables['invitations']> {
  const found = await db
    .selectFrom('invitations')
    .selectAll()
    .where('digest', '=', digest)
    .executeTakeFirst();
  if (!found || found.expires_at < now || (found.used_by !== null && found.used_by !== user))
    throw new Refusal('site-code-unknown');
  return found;
}

export function pairingCalls(hub: Hub): PairingHandlers {
  const { db, clock } = hub;
  return {
    async 'pairing.greet'({ invitation }) {
      const { secret } = await invitationOf(db, clock.now(), invitation);
      const { certificate } = await db.selectFrom('site').select('certificate').executeTakeFirstOrThrow();
      return {
        proof: certificateProof(secret, certificate ? new X509Certificate(certificate).fingerprint256 : ''),
      };
    },
    async 'pairing.preview'({ secret }) {
      const { duty } = await invitationOf(db, clock.now(), digestOf(secret));
      const sells = SELLING.includes(duty);
      return {
        ...(await db.selectFrom('site').select(['name', 'currency']).executeTakeFirstOrThrow()),
        duty,
        terminalIds: (await allRecords(db, 'terminal')).map(({ terminalId }) => terminalId),
        products: sells
          ? (await allRecords(db, 'product')).map(({ sku, name, price }) => ({ sku, name, price }))
          : [],
        staff: sells ? (await allRecords(db, 'staff')).map(({ name }) => name) : [],
      };
    },
    'pairing.join': ({ secret, ...applicant }) =>
      hub.change(async (change) => {
        const { digest, duty } = await invitationOf(
          change.db,
          change.now,
          digestOf(secret),
          applicant.credential,
        );
        await change.db
          .updateTable('invitations')
          .set({ used_by: applicant.credential })
          .where('digest', '=', digest)
          .execute();
        return enrol(change, applicant, duty, false);
      }),
  };
}

/** Adds a terminal to the site, or gives one that it knows a new credential. */
export async function enrol(
  change: Change,
  { id, terminalId: wanted, hasSold, currency, credential, ticketKey }: Applicant,
  duty: SiteDuty,
  home: boolean,
): Promise<Answered<'pairing.join'>> {
  const { db, site } = change;
  if (currency !== site.currency) throw new Refusal('site-currency', site.currency);
  const roster = await allRecords(db, 'terminal');
  const known = roster.find((terminal) => terminal.id === id);
  const number = known?.number ?? Math.max(0, ...roster.map((terminal) => terminal.number)) + 1;
  const taken = !known && roster.some(({ terminalId }) => terminalId === wanted);
  // A terminal that has sold cannot change its id, so the site tells it from its namesake by its number.
  if (taken && !hasSold) throw new Refusal('site-id-taken', wanted);
  const terminalId = known?.terminalId ?? (taken ? `${wanted} (${number})` : wanted);
  const name = known?.name ?? terminalId;
  await writeRecord(change, 'terminal', id, {
    terminalId,
    name,
    number,
    duty,
    status: 'active',
    credential,
    home,
  });
  await writeRecord(change, 'ticket-key', digestOf(ticketKey).slice(0, 16), ticketKey);
  await db.updateTable('terminals').set({ place: '' }).where('id', '=', id).execute();
  return { site: site.id, number, duty, generation: site.generation, addresses: JSON.parse(site.addresses) };
}
