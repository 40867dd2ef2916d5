import type { VisitorLanguage } from '../../../shared/language.ts';
import type { Line } from '../../../shared/pricing.ts';
import type { Core } from '../../core.ts';
import { paymentForm } from '../../lyra/form.ts';
import type { Fields } from '../../lyra/signature.ts';
import { type Attempt, findAttempt } from '../attempts.ts';
import { isAwaited } from '../machine.ts';
import type { Payments } from '../payments.ts';
import { type Lyra, orderIdOf, PAGE_LIFETIME_MS } from './orders.ts';

export interface SignedForm {
  action: string;
  fields: Fields;
}

/** All that the window showing Lyra's page can do. It has no part in the contract. */
export interface PaymentPage {
  /** Null unless the attempt is waiting for it: a form is handed out once. `address` is the page's own. */
  open(attemptId: string, address: string): SignedForm | null;
  /** The browser's word, which anyone could give. It can only prompt a read, or stop the wait at the counter. */
  returned(attemptId: string, success: boolean): void;
}

export interface PageContext {
  formKey: string;
  orderOf(saleId: string): { lines: Line[]; language: VisitorLanguage };
}

export function createPaymentPage(
  core: Core,
  payments: Payments,
  lyra: Lyra,
  context: PageContext,
): PaymentPage {
  const { store, clock, queue } = core;
  const { settings } = lyra;

  function awaitedForm(attemptId: string): Attempt | null {
    const attempt = findAttempt(store, attemptId);
    return attempt?.method === 'card-form' && isAwaited(attempt) ? attempt : null;
  }

  return {
    open(attemptId, address) {
      const attempt = awaitedForm(attemptId);
      if (!attempt || attempt.notes.sentAt !== undefined || settings.formUrl === undefined) return null;
      const at = clock.now();
      const fields = paymentForm(settings, context.formKey, {
        orderId: orderIdOf(attempt),
        transId: transIdOf(attempt),
        at,
        amount: attempt.asked,
        currency: lyra.currency,
        description: `Vente ${attempt.reference}, ${core.settings.terminalId}`,
        ...context.orderOf(attempt.saleId),
        buyer: attempt.notes.buyer,
        instalments: attempt.notes.instalments,
        successUrl: `${address}/success`,
        returnUrl: `${address}/return`,
        notifyUrl: lyra.notifyUrl,
        captureDelayDays: settings.captureDelayDays,
        manualValidation: settings.manualValidation,
      });
      // The buyer's details were for this form alone.
      const progress = { step: 'page', expiresAt: at + PAGE_LIFETIME_MS } as const;
      payments.remember(attemptId)({ sentAt: at, buyer: undefined }, { kind: 'waiting', progress });
      return { action: settings.formUrl, fields };
    },

    returned(attemptId, success) {
      const notes = awaitedForm(attemptId)?.notes;
      if (notes?.sentAt === undefined || notes.claimedAt !== undefined) return;
      const at = clock.now();
      store.write(() => {
        payments.remember(attemptId)(
          success ? { claimedAt: at } : { ended: { reason: 'CARD_ABANDONED', at } },
        );
        queue.add('payment', attemptId);
      });
    },
  };
}

/**
 * Six characters, unique for the day across a shop's terminals, which share no counter: so it is drawn from the
 * attempt's random id, among two billion. Those that start with 9 are Lyra's own.
 */
function transIdOf({ id }: Attempt): string {
  const drawn = (BigInt(`0x${id}`) % (35n * 36n ** 5n)).toString(36).padStart(6, '0');
  return drawn.replace(/^9/, 'z');
}
