import { createLyraClient } from '../../connectors/lyra/client.ts';
import { checkLyra } from '../../connectors/lyra/health.ts';
import { type Connection, keyMissing, type Site } from '../provider.ts';
import { cardByForm } from './by-form.ts';
import { cardByLink } from './by-link.ts';
import { everHeld } from './ledger.ts';
import type { LyraAttempt } from './notes.ts';
import type { Lyra } from './orders.ts';

export type LyraConnection = Connection & Lyra & { formKey: string | undefined };

export function connectLyra({
  settings,
  keys,
  clock,
  network,
  listens,
  notifyUrl,
}: Site): LyraConnection | null {
  if (!settings.lyra) return null;
  const { apiUrl, siteId, mode } = settings.lyra;
  const { formKey, restPassword: password } = keys.lyra?.[mode] ?? {};
  const client = apiUrl && password ? createLyraClient({ apiUrl, siteId, password }, network) : null;
  const lyra = {
    client,
    clock,
    listens,
    notifyUrl,
    settings: settings.lyra,
    currency: settings.shop.currency,
  };
  const ledger = { everHeld: ({ notes }: LyraAttempt) => everHeld(notes.ledger ?? []) };
  return {
    ...lyra,
    formKey,
    providers: {
      ...(client && { 'card-link': { ...cardByLink(lyra, client), ...ledger } }),
      ...(formKey && { 'card-form': { ...cardByForm(lyra), ...ledger } }),
    },
    check: client ? () => checkLyra(client, mode) : formKey || password ? undefined : keyMissing,
  };
}
