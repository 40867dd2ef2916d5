import { createHmac } from 'node:crypto';
import { MINUTE_MS } from '../clock.ts';
import {
  ACCOUNTS,
  type AncvSimulator,
  type AncvSimulatorOptions,
  BASE_PATH,
  createAncvSimulator,
} from './index.ts';

type Json = Record<string, unknown>;
type Sealed = (string | number)[];

export interface Reply {
  status: number;
  body: Json;
  /** The transaction or pre-transaction, under whichever key it came. */
  record: Json;
  id: string;
}

interface Opening {
  orderId?: string;
  label?: string;
  total?: number;
  currency?: string;
  method?: Json;
  redirectUrls?: Json;
  lifetimeMs?: number;
}

/** A bare merchant, wired to a fresh simulator whose clock only moves when told to. */
export interface TestMerchant {
  ancv: AncvSimulator;
  now(): number;
  advance(ms: number): void;
  /** Sets the clock, forwards or back. */
  goTo(date: string): void;
  /** A payment approved in full. Returns the transaction's id. */
  sell(opening?: Opening): Promise<string>;
  send(path: string, sealed: Sealed, body?: Json, headers?: Record<string, string>): Promise<Response>;
  call(path: string, sealed: Sealed, body?: Json): Promise<Reply>;
  open(opening?: Opening): Promise<Reply>;
  openPre(opening?: Opening): Promise<Reply>;
  payer(id: string, beneficiaryId?: string, total?: number): Promise<Reply>;
  read(id: string): Promise<Reply>;
  readPre(id: string): Promise<Reply>;
  cancel(id: string, reason?: string): Promise<Reply>;
  abort(id: string): Promise<Reply>;
}

export const SHOP_ID = 10000065;

export function sealHeaders(sealed: Sealed, key = 'example-merchant-key'): Record<string, string> {
  const digest = createHmac('sha256', key).update(sealed.join('&')).digest('base64url');
  return { 'Content-Type': 'application/json', 'ANCV-Security': `HmacSHA256.version-1.${digest}` };
}

export function createTestMerchant(options: AncvSimulatorOptions = {}): TestMerchant {
  let now = Date.parse('2026-07-01T08:00:00.120Z');
  const ancv = createAncvSimulator({ clock: { now: () => now }, dialect: 'tables', ...options });

  const send: TestMerchant['send'] = (path, sealed, body, headers) =>
    ancv.fetch(
      new Request(`http://127.0.0.1${BASE_PATH}${path}`, {
        method: body ? 'POST' : 'GET',
        headers: { ...sealHeaders(sealed), ...headers },
        body: JSON.stringify(body),
      }),
    );

  const call: TestMerchant['call'] = async (path, sealed, sent) => {
    const response = await send(path, sealed, sent);
    const body = await response.json();
    const record = body.transaction ?? body.preTransaction ?? body['pre-transaction'] ?? {};
    return { status: response.status, body, record, id: record.id };
  };

  function opening({ orderId = 'sale-1', total = 4000, currency = '978', ...rest }: Opening, ids: Json) {
    const body = {
      merchant: { shopId: SHOP_ID },
      order: { id: orderId, label: rest.label, ...ids, amount: { total, currency } },
      paymentMethod: { tspdMode: '001', captureMode: 'NORMAL', ...rest.method },
      redirectUrls: rest.redirectUrls,
    };
    return { body, sealed: [SHOP_ID, orderId, ...Object.values(ids).map(String), total] };
  }

  const merchant: TestMerchant = {
    ancv,
    now: () => now,
    advance(ms) {
      now += ms;
    },
    goTo(date) {
      now = Date.parse(date);
    },
    async sell(given) {
      const { id } = await merchant.open(given);
      await merchant.payer(id);
      ancv.phone(ACCOUNTS.rich.id).approve();
      return id;
    },
    send,
    call,
    open(given = {}) {
      const { body, sealed } = opening(given, { paymentId: '1' });
      return call('/payment-transactions', sealed, body);
    },
    openPre(given = {}) {
      const { body, sealed } = opening(given, {});
      const expirationDate = new Date(now + (given.lifetimeMs ?? 10 * MINUTE_MS)).toISOString();
      return call('/pre-transactions', [...sealed, expirationDate], { ...body, expirationDate });
    },
    payer(id, beneficiaryId = ACCOUNTS.rich.id, total) {
      const amount = total === undefined ? undefined : { total, currency: '978' };
      const sealed = amount ? [id, beneficiaryId, amount.total] : [id, beneficiaryId];
      return call(`/payment-transactions/${id}/payer`, sealed, { payer: { beneficiaryId, amount } });
    },
    read: (id) => call(`/payment-transactions/${id}`, [id]),
    readPre: (id) => call(`/pre-transactions/${id}`, [id]),
    cancel: (id, reason = 'OTHER') =>
      call(`/payment-transactions/${id}/cancellation`, [id, reason], { reason }),
    abort: (id) =>
      call(`/pre-transactions/${id}/abort`, [id, 'ABORTED_MERCHANT'], { reason: 'ABORTED_MERCHANT' }),
  };
  return merchant;
}
