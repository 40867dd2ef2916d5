import type { CardEntry, LyraSimulatorOptions, PaymentPage } from './index.ts';
import type { Action, Fields } from './records.ts';
import { createTestMerchant, sign, type TestMerchant } from './test-merchant.ts';

export interface TestSubscriber extends TestMerchant {
  /** A signed form with no more than what the token guide requires for that use. */
  formFor(action: Action, changes?: Fields): Fields;
  open(action: Action, changes?: Fields): PaymentPage;
  /** Takes out the subscription `pass-1` with the new token `card-1`. */
  subscribe(changes?: Fields, entry?: CardEntry): void;
  goTo(isoDate: string): void;
  /** The fields of every notification so far. */
  notified(): Fields[];
}

const PLAN: Fields = {
  vads_sub_amount: '3000',
  vads_sub_currency: '978',
  vads_sub_desc: 'RRULE:FREQ=MONTHLY;COUNT=12;BYMONTHDAY=10',
  vads_sub_effect_date: '20260801',
};

export const PASS = { subscriptionId: 'pass-1', paymentMethodToken: 'card-1' };

export function createTestSubscriber(options: LyraSimulatorOptions = {}): TestSubscriber {
  let now = Date.parse('2026-07-20T10:00:00Z');
  const merchant = createTestMerchant({ clock: { now: () => now }, ...options });

  function formFor(action: Action, changes?: Fields): Fields {
    const { vads_amount, vads_currency, vads_payment_config, vads_trans_id, ...common } = merchant.form();
    return sign({
      ...common,
      ...(action.includes('PAY') && { vads_amount, vads_currency, vads_payment_config, vads_trans_id }),
      ...(action === 'REGISTER' && { vads_currency }),
      ...(action.includes('REGISTER') && { vads_cust_email: 'lea@example.com' }),
      ...(action.includes('SUBSCRIBE') && PLAN),
      vads_page_action: action,
      ...changes,
    });
  }
  const open: TestSubscriber['open'] = (...form) => merchant.lyra.buyer.openForm(formFor(...form));

  return {
    ...merchant,
    formFor,
    open,
    subscribe(changes, entry) {
      const names = { vads_identifier: PASS.paymentMethodToken, vads_subscription: PASS.subscriptionId };
      open('REGISTER_SUBSCRIBE', { ...names, ...changes }).pay('accepted', entry);
    },
    advance(ms) {
      now += ms;
    },
    goTo(isoDate) {
      now = Date.parse(`${isoDate}T10:00:00Z`);
    },
    notified: () =>
      merchant.lyra.notifications().map(({ body }) => Object.fromEntries(new URLSearchParams(body))),
  };
}
