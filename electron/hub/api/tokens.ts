import { X509Certificate } from 'node:crypto';
import { Refusal } from '../../../shared/refusal.ts';
import { API_PATH } from '../../../shared/site/api-calls.ts';
import type { Hub, HubHandlers } from '../core/hub.ts';
import { allRecords, readRecord, writeRecord } from '../core/records.ts';

export function tokenCalls(hub: Hub): HubHandlers<'api.access' | 'api.grant' | 'api.revoke'> {
  return {
    async 'api.access'() {
      const { addresses, certificate: pem } = await hub.db
        .selectFrom('site')
        .select(['addresses', 'certificate'])
        .executeTakeFirstOrThrow();
      return {
        tokens: (await allRecords(hub.db, 'api-token')).sort((a, b) => a.createdAt - b.createdAt),
        urls: JSON.parse(addresses).map((address: string) => `https://${address}${API_PATH}`),
        certificate: pem ? { pem, fingerprint: new X509Certificate(pem).fingerprint256 } : null,
      };
    },

    'api.grant': ({ id, name }, { by }) =>
      hub.change(async (change) => {
        const { db, now: createdAt } = change;
        // A call that comes again changes nothing, even if its token has since been revoked.
        const known = db
          .selectFrom('records')
          .select('id')
          .where('kind', '=', 'api-token')
          .where('id', '=', id);
        if (await known.executeTakeFirst()) return null;
        if ((await allRecords(db, 'api-token')).some((token) => token.name === name))
          throw new Refusal('api-name-taken', name);
        await writeRecord(change, 'api-token', id, { name, createdAt, by });
        return null;
      }),

    'api.revoke': ({ id }) =>
      hub.change(async (change) => {
        if (await readRecord(change.db, 'api-token', id)) await writeRecord(change, 'api-token', id, null);
        return null;
      }),
  };
}
