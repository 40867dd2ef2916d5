import { X509Certificate } from 'node:crypto';
import { Refusal } from '../../../shared/refusal.ts';
import type { Answered, Applicant, Asked, Invitation, PairingCall } from '../../../shared/site/calls.ts';
import { SELLING, type SiteDuty } from '../../../shared/site/fields.ts';
import { WHOLE_SITE } from '../../../shared/site/settings.ts';
import { certificateProof, digestOf } from '../../platform/system/site-secrets.ts';
import type { Change, Hub } from '../core/hub.ts';
import { allRecords, nameOfTerminal, readRecord, writeRecord } from '../core/records.ts';
import type { Db, Tables } from '../store/tables.ts';
import { estateCalls, passIdentity, replaceable } from './replacement.ts';

const INVITATION_MS = 15 * 60_000;
const SECRET_DIGITS = 20;

export type PairingHandlers = { [Name in PairingCall]: (input: Asked<Name>) => Promise<Answered<Name>> };

/** Makes a secret with which one terminal can join, within a quarter of an hour. */
export function invite(hub: Hub, wanted: SiteDuty, replaces?: string): Promise<Invitation> {
  return hub.change(async ({ db, site, now, newId }) => {
    const addresses: string[] = JSON.parse(site.addresses);
    if (addresses.length === 0) throw new Refusal('site-not-serving');
    const replaced = replaces === undefined ? null : await replaceable(db, replaces);
    // The hub is in that terminal's folder, so both come back from the hub's backup.
    if (replaced?.home) throw new Refusal('site-own-hub');
    const duty = replaced?.duty ?? wanted;
    const [secret, expiresAt] = [newId().slice(0, SECRET_DIGITS), now + INVITATION_MS];
    await db.deleteFrom('invitations').where('expires_at', '<', now).execute();
    await db
      .insertInto('invitations')
      .values({ digest: digestOf(secret), secret, duty, expires_at: expiresAt, replaces })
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
    ...estateCalls(hub),

    async 'pairing.greet'({ invitation }) {
      const { secret } = await invitationOf(db, clock.now(), invitation);
      const { certificate } = await db.selectFrom('site').select('certificate').executeTakeFirstOrThrow();
      return {
        proof: certificateProof(secret, certificate ? new X509Certificate(certificate).fingerprint256 : ''),
      };
    },
    async 'pairing.preview'({ secret }) {
      const { duty, replaces } = await invitationOf(db, clock.now(), digestOf(secret));
      const replaced = replaces === null ? null : await replaceable(db, replaces);
      const sells = SELLING.includes(duty);
      const shared = await readRecord(db, 'settings', WHOLE_SITE);
      return {
        ...(await db.selectFrom('site').select(['id as site', 'name', 'currency']).executeTakeFirstOrThrow()),
        duty,
        ...(replaced && {
          replaces: { id: replaced.id, terminalId: replaced.terminalId, name: replaced.name },
        }),
        settings: shared && {
          shop: shared.shop,
          vatRates: shared.vatRates,
          defaultVatRate: shared.defaultVatRate,
          environment: shared.environment,
        },
        terminalIds: (await allRecords(db, 'terminal')).map(({ terminalId }) => terminalId),
        products: sells
          ? (await allRecords(db, 'product')).map(({ sku, name, price }) => ({ sku, name, price }))
          : [],
        staff: sells ? (await allRecords(db, 'staff')).map(({ name }) => name) : [],
      };
    },
    'pairing.join': ({ secret, ...applicant }) =>
      hub.change(async (change) => {
        const { duty, replaces } = await spendInvitation(change, secret, applicant.credential);
        if (replaces !== null)
          throw new Refusal('site-code-replaces', await nameOfTerminal(change.db, replaces));
        return enrol(change, applicant, duty, false);
      }),

    'pairing.replace': ({ secret, credential, currency }) =>
      hub.change(async (change) => {
        const { replaces } = await spendInvitation(change, secret, digestOf(credential));
        if (replaces === null) throw new Refusal('site-code-unknown');
        await passIdentity(change, replaces, credential, currency);
        return null;
      }),
  };
}

async function spendInvitation(
  { db, now }: Change,
  secret: string,
  user: string,
): Promise<Tables['invitations']> {
  const invitation = await invitationOf(db, now, digestOf(secret), user);
  await db
    .updateTable('invitations')
    .set({ used_by: user })
    .where('digest', '=', invitation.digest)
    .execute();
  return invitation;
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
  // Its heir has its open work, which it would go on with too.
  if (known?.status === 'retired') throw new Refusal('site-retired');
  const formerCredentials = known?.formerCredentials;
  if (formerCredentials?.includes(credential)) throw new Refusal('site-replaced');
  const ticketKeyId = digestOf(ticketKey).slice(0, 16);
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
    ticketKeyId,
    formerCredentials,
  });
  await writeRecord(change, 'ticket-key', ticketKeyId, ticketKey);
  await db.updateTable('terminals').set({ place: '' }).where('id', '=', id).execute();
  return { site: site.id, number, duty, generation: site.generation, addresses: JSON.parse(site.addresses) };
}
