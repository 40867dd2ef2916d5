import { createHmac } from 'node:crypto';
import { API_PATH, createLyraSimulator, type LyraSimulator, type LyraSimulatorOptions } from './index.ts';
import type { Fields } from './records.ts';

type Json = Record<string, unknown>;

/** A bare merchant, wired to a fresh simulator whose clock only moves when told to. */
export interface TestMerchant {
  lyra: LyraSimulator;
  advance(ms: number): void;
  /** A signed form for 45,25 €, with a fresh transaction number. */
  form(changes?: Fields): Fields;
  /** Returns the uuid of the last transaction made. */
  pay(changes?: Fields): string;
  send(service: string, body: Json | string, password?: string): Promise<Response>;
  /** Returns the `answer`, which is the error when there is one. */
  call(service: string, body: Json | string, password?: string): Promise<Json>;
  link(changes?: Json): Promise<{ paymentOrderId: string; paymentURL: string }>;
  statuses(): string[];
}

const TEST_KEY = '1122334455667788';

export const BASE_FORM: Fields = {
  vads_action_mode: 'INTERACTIVE',
  vads_amount: '4525',
  vads_ctx_mode: 'TEST',
  vads_currency: '978',
  vads_page_action: 'PAYMENT',
  vads_payment_config: 'SINGLE',
  vads_site_id: '69876357',
  vads_trans_date: '20260720100000',
  vads_version: 'V2',
};

export function sign(fields: Fields): Fields {
  const names = Object.keys(fields).filter((name) => name.startsWith('vads_'));
  const message = names.sort().reduceRight((rest, name) => `${fields[name]}+${rest}`, TEST_KEY);
  return { ...fields, signature: createHmac('sha256', TEST_KEY).update(message).digest('base64') };
}

export function createTestMerchant(options: LyraSimulatorOptions = {}): TestMerchant {
  let now = Date.parse('2026-07-20T10:00:00Z');
  let formCount = 100_000;
  const lyra = createLyraSimulator({ clock: { now: () => now }, ...options });

  const merchant: TestMerchant = {
    lyra,
    advance(ms) {
      now += ms;
    },
    form(changes) {
      formCount += 1;
      return sign({ ...BASE_FORM, vads_trans_id: String(formCount), vads_order_id: 'sale-1', ...changes });
    },
    pay(changes) {
      lyra.buyer.openForm(merchant.form(changes)).pay('accepted');
      return lyra.transactions().at(-1)?.uuid ?? '';
    },
    send: (service, body, password = 'testpassword_example') =>
      lyra.fetch(
        new Request(`http://127.0.0.1${API_PATH}${service}`, {
          method: 'POST',
          headers: { Authorization: `Basic ${btoa(`69876357:${password}`)}` },
          body: typeof body === 'string' ? body : JSON.stringify(body),
        }),
      ),
    call: async (...call) => (await (await merchant.send(...call)).json()).answer,
    async link(changes) {
      const order = {
        amount: 1000,
        currency: 'XPF',
        orderId: 'sale-1',
        channelOptions: { channelType: 'URL' },
      };
      const answer = await merchant.call('Charge/CreatePaymentOrder', { ...order, ...changes });
      return { paymentOrderId: String(answer.paymentOrderId), paymentURL: String(answer.paymentURL) };
    },
    statuses: () => lyra.transactions().map(({ status }) => status),
  };
  return merchant;
}
