import QRCode from 'qrcode';
import type { LyraClient } from '../../connectors/lyra/client.ts';
import type { Attempt } from '../attempts.ts';
import { observeSetback, observeUncreated, type Provider } from '../provider.ts';
import type { LyraAttempt, LyraNotes } from './notes.ts';
import { lyraOperations } from './operations.ts';
import {
  LYRA_POLL_MS,
  type Lyra,
  lookUp,
  observeLedger,
  observeOrder,
  orderIdOf,
  PAGE_LIFETIME_MS,
  PAGE_OVERRUN_MS,
  type PayableWindow,
} from './orders.ts';

const EXPIRED = 'CARD_PAGE_EXPIRED';
const CANCELLED = 'CARD_CANCELLED';
/** A REFUSED link can still be paid. */
const ENDINGS = new Map([
  ['EXPIRED', EXPIRED],
  ['CANCELLED', CANCELLED],
]);

function expiryOf({ createdAt, notes }: Pick<Attempt, 'createdAt' | 'notes'>): number {
  return notes.remote?.expiresAt ?? createdAt + PAGE_LIFETIME_MS;
}

/** Pays on the customer's phone, through a payment link that is shown as a QR code. */
export function cardByLink(lyra: Lyra, client: LyraClient): Provider<LyraNotes> {
  const { clock, settings } = lyra;

  function windowOf({ createdAt, notes }: LyraAttempt): PayableWindow {
    const expiresAt = expiryOf({ createdAt, notes });
    // A buyer who opened the link in its last second still has the whole life of the page.
    const closesAt = Math.min(expiresAt, notes.ended?.at ?? expiresAt) + PAGE_LIFETIME_MS + PAGE_OVERRUN_MS;
    // A link that expires is only closed to newcomers: whoever pressed « Payer » in time is still waited for.
    const overrun = clock.now() > expiresAt + PAGE_OVERRUN_MS;
    const left = notes.ended?.reason === CANCELLED ? CANCELLED : overrun ? EXPIRED : undefined;
    return { progress: { step: 'link', expiresAt }, closesAt, left };
  }

  return {
    pollMs: LYRA_POLL_MS,
    ...lyraOperations(lyra),

    // After a lost reply, a second link is made. Nobody has seen the first, so it cannot be paid.
    async start(attempt, remember) {
      const created = await client.createLink({
        orderId: orderIdOf(attempt),
        amount: attempt.asked,
        currency: lyra.currency,
        expiresAt: expiryOf(attempt),
        notifyUrl: lyra.notifyUrl(),
        captureDelayDays: settings.captureDelayDays,
        manualValidation: settings.manualValidation,
      });
      if (created.kind !== 'ok') return observeSetback(created);
      const { id: linkId, url: linkUrl } = created.value;
      const image = await QRCode.toBuffer(linkUrl, { width: 300 });
      const waiting = { kind: 'waiting', progress: windowOf(attempt).progress } as const;
      remember({ linkId, linkUrl, qrPngBase64: image.toString('base64') }, waiting);
      return waiting;
    },

    async read(before, remember) {
      const { linkId, ended } = before.notes;
      if (linkId === undefined) return observeUncreated(clock, before);
      let [attempt, lookup] = await lookUp(lyra, before, remember);
      if (!ended && lookup.kind !== 'failed' && !observeLedger(lyra, attempt, false)) {
        const link = await client.link(linkId);
        const reason = link.kind === 'ok' ? ENDINGS.get(link.value.status) : undefined;
        // Lyra says that the link is paid, but may not list the transaction yet.
        if (link.kind === 'ok' && link.value.status === 'PAID') {
          [attempt, lookup] = await lookUp(lyra, attempt, remember);
          return observeLedger(lyra, attempt, false) ?? { kind: 'unsure', cause: 'CARD_VERIFYING' };
        }
        attempt = remember(reason ? { ended: { reason, at: clock.now() } } : {});
      }
      return observeOrder(lyra, attempt, lookup, windowOf(attempt));
    },

    async cancel({ notes }) {
      if (notes.linkId !== undefined && !notes.ended) await client.cancelLink(notes.linkId);
    },
  };
}
