import type { VisitorLanguage } from '../../../shared/language.ts';
import type { Line } from '../../../shared/pricing.ts';
import { type FormOrder, paymentForm } from '../../connectors/lyra/form.ts';
import type { Fields } from '../../connectors/lyra/signature.ts';
import type { Core } from '../../platform/core/core.ts';
import type { EventKind } from '../../platform/core/events.ts';
import { findAttempt } from '../attempts.ts';
import { isAwaited } from '../machine.ts';
import type { Payments } from '../payments.ts';
import type { LyraAttempt, LyraNotes } from './notes.ts';
import { type Lyra, orderIdOf, PAGE_LIFETIME_MS, transIdOf } from './orders.ts';

export interface SignedForm {
  action: string;
  fields: Fields;
}

/** All that the window showing Lyra's page can do. That window cannot send the contract's commands. */
export interface PaymentPage {
  /** Hands out the form, once, or null if no attempt awaits it. `address` is the page's own. */
  open(attemptId: string, address: string): SignedForm | null;
  /** Notes the browser's return, which anyone could fake. It only prompts a read, or ends the wait. */
  returned(attemptId: string, success: boolean): void;
}

type Described = Pick<FormOrder, 'orderId' | 'description' | 'buyer' | 'language' | 'wallet'>;

/** The fields that a customer's file adds to a form. */
export type WalletForm = Required<Described>;

/** Lyra's form is about to leave, after which its attempt forgets the buyer. */
export const formLeaving: EventKind<{ attempt: LyraAttempt; language: VisitorLanguage }> = {
  name: 'form leaving',
};

export interface PageContext {
  formKey: string;
  takeWalletForm(id: string): WalletForm | null;
  walletReturned(id: string, success: boolean): void;
  orderOf(saleId: string): Pick<FormOrder, 'online'> & { lines: Line[]; language: VisitorLanguage };
}

export function createPaymentPage(
  core: Core,
  payments: Payments,
  lyra: Lyra,
  context: PageContext,
): PaymentPage {
  const { store, clock, queue } = core;
  const { settings } = lyra;

  function awaitedForm(attemptId: string): LyraAttempt | null {
    const attempt = findAttempt(store, attemptId);
    return attempt?.method === 'card-form' && isAwaited(attempt) ? attempt : null;
  }

  /** A page that was stopped can still be paid, and its buyer then waits to hear that the money goes back. It is read once for that. */
  const lookedAt = new Set<string>();
  function lookAtOnce(attemptId: string): void {
    for (const id of lookedAt) if (!queue.has('payment', id)) lookedAt.delete(id);
    if (!lookedAt.has(attemptId)) queue.hurry('payment', attemptId);
    lookedAt.add(attemptId);
  }

  function signed(
    id: string,
    address: string,
    order: Described & Pick<FormOrder, 'amount' | 'lines' | 'instalments' | 'online'>,
  ): Fields {
    return paymentForm(settings, context.formKey, {
      ...order,
      transId: transIdOf(id),
      at: clock.now(),
      currency: lyra.currency,
      successUrl: `${address}/success`,
      returnUrl: `${address}/return`,
      notifyUrl: lyra.notifyUrl(),
      captureDelayDays: settings.captureDelayDays,
      manualValidation: settings.manualValidation,
    });
  }

  function handOut(id: string, address: string): Fields | null {
    if (!findAttempt(store, id)) {
      const wallet = context.takeWalletForm(id);
      return wallet && signed(id, address, { ...wallet, amount: null, lines: [] });
    }
    const attempt = awaitedForm(id);
    if (!attempt || attempt.notes.sentAt !== undefined) return null;
    const { buyer, instalments } = attempt.notes;
    const order = context.orderOf(attempt.saleId);
    const language = buyer?.language ?? order.language;
    core.events.emit(formLeaving, { attempt, language });
    const at = clock.now();
    const progress = { step: 'page', expiresAt: at + PAGE_LIFETIME_MS } as const;
    // The attempt needed the buyer's details for this form alone.
    payments.remember<LyraNotes>(id)({ sentAt: at, buyer: undefined }, { kind: 'waiting', progress });
    return signed(id, address, {
      ...{ orderId: orderIdOf(attempt), amount: attempt.asked, buyer, instalments },
      ...order,
      language,
      ...context.takeWalletForm(id),
      description: `Vente ${attempt.reference}, ${core.settings.terminalId}`,
    });
  }

  return {
    open(id, address) {
      const action = settings.formUrl;
      const fields = action === undefined ? null : store.write(() => handOut(id, address));
      return action === undefined || !fields ? null : { action, fields };
    },

    returned(attemptId, success) {
      context.walletReturned(attemptId, success);
      const notes = awaitedForm(attemptId)?.notes;
      if (!notes && success) lookAtOnce(attemptId);
      if (notes?.sentAt === undefined || notes.claimedAt !== undefined) return;
      const at = clock.now();
      store.write(() => {
        payments.remember<LyraNotes>(attemptId)(
          success ? { claimedAt: at } : { ended: { reason: 'CARD_ABANDONED', at } },
        );
        queue.add('payment', attemptId);
      });
    },
  };
}
