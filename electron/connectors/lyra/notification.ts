import { z } from 'zod';
import { CURRENCIES, NUMERIC_CODES } from '../../../shared/money.ts';
import { maskCardNumber } from '../../../shared/payment.ts';
import { type LyraShop, MODES, type Mode } from '../../platform/settings/accounts.ts';
import { parseJson } from '../../platform/system/http.ts';
import { sameSecret } from '../../platform/system/secrets.ts';
import type { LyraKeys } from './account.ts';
import { type Fields, hashAnswer, signForm } from './signature.ts';
import {
  type CardFault,
  type CardTransaction,
  isLaterInstalment,
  lastDayOf,
  optionalText,
  restTransaction,
} from './transaction.ts';

/** An authentic notification, in either format. Whether it is about one of our payments is another question. */
export interface Notice {
  format: 'form' | 'rest';
  /** What triggered the notification. Only the form format says. */
  source: string | null;
  siteId: string;
  mode: string;
  orderId: string | null;
  amount: number;
  currency: string;
  status: string;
  /** An abandonment has no transaction, and a split payment has several. */
  transactions: CardTransaction[];
  /** The news of a saved card or a subscription. Only the form format gives it. */
  wallet?:
    | Partial<Record<'token' | 'tokenStatus' | 'subscriptionId' | 'subscriptionStatus', string | undefined>>
    | undefined;
}

type Signing = Pick<LyraShop, 'mode' | 'algorithm'>;

export type Reading = { notice: Notice } | { fault: string };

/** This is far more fields than Lyra sends. Anyone can make us sort and hash them, with no signature. */
const FIELDS_MAX = 5000;

export function readNotification(body: string, shop: Signing, keys: LyraKeys): Reading {
  if (body.split('&', FIELDS_MAX + 1).length > FIELDS_MAX) return { fault: 'Too many fields' };
  const pairs = [...new URLSearchParams(body)];
  const fields: Fields = Object.fromEntries(pairs);
  if (Object.keys(fields).length !== pairs.length) return { fault: 'A field is repeated' };
  const rest = 'kr-answer' in fields;
  const signer = [shop.mode, ...MODES].find((mode) =>
    rest ? restIsSigned(fields, keys, mode) : formIsSigned(fields, shop, keys, mode),
  );
  if (signer === undefined) return { fault: 'Invalid signature' };
  // The buyer's browser can be given the same fields, signed. Only a notification has a hash.
  if (!rest && !('vads_hash' in fields)) return { fault: 'Not a notification: vads_hash is missing' };

  const reading = readFields(fields);
  if ('fault' in reading) return reading;
  // A test key is less well kept than a production key, and cannot speak for it.
  return signer === shop.mode || reading.notice.mode === signer ? reading : { fault: 'Invalid signature' };
}

/** Reads a body whose signature the hub checked on its arrival, with keys that may have changed since. */
export function readVerified(body: string): Reading {
  return readFields(Object.fromEntries(new URLSearchParams(body)));
}

function readFields(fields: Fields): Reading {
  const answer = fields['kr-answer'];
  const notice = answer === undefined ? formNotice(fields) : restNotice.safeParse(parseJson(answer)).data;
  return notice ? { notice } : { fault: 'kr-answer is not a payment' };
}

/** Anyone can reorder, re-encode or add to a body's fields. Only the signature that was checked cannot vary. */
export function signatureOf(body: string): string {
  const fields = new URLSearchParams(body);
  return fields.get(fields.has('kr-answer') ? 'kr-hash' : 'signature') ?? body;
}

function formIsSigned(fields: Fields, shop: Signing, keys: LyraKeys, mode: Mode): boolean {
  const key = keys[mode]?.formKey;
  return key !== undefined && sameSecret(fields.signature ?? '', signForm(fields, key, shop.algorithm));
}

function restIsSigned(fields: Fields, keys: LyraKeys, mode: Mode): boolean {
  const password = keys[mode]?.restPassword;
  if (password === undefined || fields['kr-hash-algorithm'] !== 'sha256_hmac') return false;
  return sameSecret(fields['kr-hash'] ?? '', hashAnswer(fields['kr-answer'] ?? '', password));
}

const restNotice: z.ZodType<Notice> = z
  .object({
    shopId: optionalText,
    orderStatus: optionalText,
    orderDetails: z.object({
      orderId: optionalText,
      mode: optionalText,
      orderTotalAmount: z.int().min(0).catch(0),
      orderCurrency: optionalText,
    }),
    transactions: z.array(restTransaction).nullish(),
  })
  .transform(({ shopId = '', orderStatus = '', orderDetails: order, transactions }) => {
    const currencies = new Set([
      order.orderCurrency,
      ...(transactions ?? []).map(({ currency }) => currency),
    ]);
    return {
      format: 'rest' as const,
      source: null,
      siteId: shopId,
      mode: order.mode ?? '',
      orderId: order.orderId ?? null,
      amount: order.orderTotalAmount,
      currency: [...currencies].filter(Boolean).join(),
      status: transactions?.at(-1)?.status ?? orderStatus,
      transactions: transactions ?? [],
    };
  });

const THREE_D_SECURE = new Map([
  ['Y', 'SUCCESS'],
  ['N', 'FAILED'],
  ['U', 'UNAVAILABLE'],
  ['A', 'ATTEMPT'],
]);

/** The operations, as they are numbered within a split payment. */
const OPERATIONS = new Map([
  ['0', 'DEBIT'],
  ['1', 'CREDIT'],
]);

/** The two values of `vads_payment_error` that the token guide explains. */
const CARD_FAULTS = new Map<number, CardFault>([
  [8, 'expired'],
  [107, 'purged'],
]);

/** The checks of a split payment are reported for the whole of it. */
const OF_THE_WHOLE = /^(risk|threeds)_/;

function formNotice(fields: Fields): Notice {
  const field = (name: string): string | undefined => optionalText.parse(fields[`vads_${name}`]);
  const currency = field('currency') ?? field('sub_currency') ?? '';
  const parts = splitPayment.safeParse(parseJson(fields.vads_payment_seq ?? '')).data ?? [];
  const ofParts = parts.flatMap((part) =>
    transactionOf(
      (name) => optionalText.parse(part[name]) ?? (OF_THE_WHOLE.test(name) ? field(name) : undefined),
    ),
  );
  const wallet = {
    token: field('identifier'),
    tokenStatus: field('identifier_status'),
    subscriptionId: field('subscription'),
    subscriptionStatus: field('recurrence_status'),
  };
  return {
    format: 'form',
    source: field('url_check_src') ?? null,
    siteId: field('site_id') ?? '',
    mode: field('ctx_mode') ?? '',
    orderId: field('order_id') ?? null,
    amount: minorUnits(field('amount')),
    currency: CURRENCIES.find((known) => NUMERIC_CODES[known] === currency) ?? currency,
    status: field('trans_status') ?? '',
    transactions: ofParts.length > 0 ? ofParts : transactionOf(field),
    wallet: Object.values(wallet).some(Boolean) ? wallet : undefined,
  };
}

/** The guide names the list in the singular. */
const splitPayment = z
  .object({
    transactions: z.array(z.looseObject({})).optional(),
    transaction: z.array(z.looseObject({})).optional(),
  })
  .transform((sequence) => sequence.transactions ?? sequence.transaction);

/** A part of a split payment has the same fields as a whole one, without their prefix. */
function transactionOf(field: (name: string) => string | undefined): CardTransaction[] {
  const uuid = field('trans_uuid');
  if (uuid === undefined) return [];
  const occurrence = field('occurrence_type');
  const token = field('identifier');
  const number = minorUnits(field('recurrence_number'));
  const notEnrolled = field('threeds_enrolled') === 'N' ? 'NOT_ENROLLED' : undefined;
  // With the first instalment, `amount` is the total of them all.
  const first = occurrence === 'RECURRENT_INITIAL' ? field('effective_amount') : undefined;
  return [
    {
      uuid,
      operation: OPERATIONS.get(field('operation_type') ?? '0') ?? field('operation_type') ?? '',
      status: field('trans_status') ?? '',
      amount: minorUnits(first ?? field('amount')),
      later: isLaterInstalment(occurrence),
      authorisationResult: field('auth_result'),
      cardFault:
        field('trans_status') === 'REFUSED' ? CARD_FAULTS.get(Number(field('payment_error'))) : undefined,
      transId: field('trans_id'),
      token,
      cardLastDay: token === undefined ? undefined : lastDayOf(field('expiry_month'), field('expiry_year')),
      recurring:
        number > 0 || occurrence?.startsWith('RECURRENT') ? { number: number || undefined } : undefined,
      card: {
        cardBrand: field('card_brand'),
        holder: maskCardNumber(field('card_number')),
        authorization: field('auth_number'),
        threeDSecure: THREE_D_SECURE.get(field('threeds_status') ?? '') ?? notEnrolled,
        risk:
          [field('risk_control'), field('risk_assessment_result'), field('extra_result')]
            .filter(Boolean)
            .join(';') || undefined,
      },
    },
  ];
}

function minorUnits(text = ''): number {
  return /^\d{1,12}$/.test(text) ? Number(text) : 0;
}
