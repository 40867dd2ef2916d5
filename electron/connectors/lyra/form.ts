import type { FormUse } from '../../../shared/contract/customers.ts';
import { isoDay } from '../../../shared/moment.ts';
import { type Currency, NUMERIC_CODES } from '../../../shared/money.ts';
import type { Buyer, Instalments } from '../../../shared/payment.ts';
import type { Line } from '../../../shared/pricing.ts';
import type { Plan } from '../../../shared/subscription.ts';
import { oneLine, withoutAccents } from '../../../shared/text.ts';
import type { CaptureOptions, LyraShop } from '../../platform/settings/accounts.ts';
import { type Fields, signForm } from './signature.ts';

/** Each line is five fields, and the gateway limits a form's size. A longer basket is left out. */
const LINES_MAX = 85;
/** The result is shown for long enough to read it, before the page sends the buyer back. */
const RESULT_SHOWN_SECONDS = { success: '1', error: '4' };

/** A form's use of a saved card, beside any payment. */
export interface Wallet {
  use: FormUse;
  token: string;
  subscription: (Pick<Plan, 'rule' | 'effectDay' | 'amount' | 'first'> & { id: string }) | null;
}

export interface FormOrder extends CaptureOptions {
  orderId: string;
  /** This id is spent for the UTC day as soon as the form is posted, even if nothing is paid. */
  transId: string;
  at: number;
  /** Null for a form that takes no payment. */
  amount: number | null;
  wallet?: Wallet | undefined;
  currency: Currency;
  description: string;
  lines: Line[];
  buyer?: Buyer | undefined;
  instalments?: Instalments | undefined;
  /** Set for a buyer at the web shop, with the kinds of card to offer. */
  online?: { cards: string[] } | undefined;
  language: string;
  /** Where the browser goes after a success, and after anything else. */
  successUrl: string;
  returnUrl: string;
  notifyUrl: string | undefined;
}

type Wanted = Record<string, string | number | undefined>;

/** The signed `vads_*` fields of a payment (form guide §4). */
export function paymentForm(shop: LyraShop, key: string, order: FormOrder): Fields {
  const { buyer, wallet, online } = order;
  const wanted: Wanted = {
    vads_version: 'V2',
    vads_action_mode: 'INTERACTIVE',
    vads_page_action: wallet?.use ?? 'PAYMENT',
    vads_site_id: shop.siteId,
    vads_ctx_mode: shop.mode,
    vads_trans_date: new Date(order.at).toISOString().replace(/\D/g, '').slice(0, 14),
    vads_currency: NUMERIC_CODES[order.currency],
    ...paymentFields(order),
    ...walletFields(order),
    vads_order_id: order.orderId,
    vads_order_info: freeText(order.description, 255),
    vads_cust_email: buyer?.email,
    vads_cust_first_name: freeText(buyer?.firstName ?? '', 63),
    vads_cust_last_name: freeText(buyer?.lastName ?? '', 63),
    ...(online && {
      vads_payment_cards: online.cards.join(';'),
      vads_cust_status: 'PRIVATE',
      // Guide §7. With GET, the buyer's details would be left in the logs of every proxy.
      vads_return_mode: 'POST',
    }),
    vads_language: order.language,
    vads_url_check: order.notifyUrl,
    vads_url_success: order.successUrl,
    vads_url_return: order.returnUrl,
    vads_url_refused: order.returnUrl,
    vads_url_cancel: order.returnUrl,
    vads_url_error: order.returnUrl,
    vads_redirect_success_timeout: RESULT_SHOWN_SECONDS.success,
    vads_redirect_error_timeout: RESULT_SHOWN_SECONDS.error,
  };
  const fields = Object.fromEntries(
    Object.entries(wanted).flatMap(([name, value]) =>
      value === undefined || value === '' ? [] : [[name, String(value)]],
    ),
  );
  return { ...fields, signature: signForm(fields, key, shop.algorithm) };
}

function paymentFields({ amount, instalments, ...order }: FormOrder): Wanted {
  if (amount === null) return {};
  return {
    vads_trans_id: order.transId,
    vads_amount: amount,
    vads_payment_config: instalments
      ? `MULTI:first=${instalments.first};count=${instalments.count};period=${instalments.periodDays}`
      : 'SINGLE',
    vads_capture_delay: order.captureDelayDays,
    vads_validation_mode: order.manualValidation ? 1 : 0,
    ...basketFields(order.lines),
  };
}

/** Token guide §10 and §11.1. Instalments must never wait for a validation that nobody would give. */
function walletFields({ wallet, currency }: FormOrder): Wanted {
  const { token, subscription } = wallet ?? {};
  if (!subscription) return { vads_identifier: token };
  return {
    vads_identifier: token,
    vads_subscription: subscription.id,
    vads_sub_desc: subscription.rule,
    vads_sub_effect_date: isoDay(subscription.effectDay).replaceAll('-', ''),
    vads_sub_amount: subscription.amount,
    vads_sub_currency: NUMERIC_CODES[currency],
    vads_sub_init_amount: subscription.first?.amount,
    vads_sub_init_amount_number: subscription.first?.count,
    vads_capture_delay: 0,
    vads_validation_mode: 0,
  };
}

function basketFields(lines: Line[]): Record<string, string | number> {
  if (lines.length > LINES_MAX) return {};
  const products = lines.flatMap((line, index) => [
    [`vads_product_label${index}`, freeText(line.name, 255) || '-'],
    [`vads_product_amount${index}`, line.unitPrice],
    [`vads_product_qty${index}`, line.quantity],
    [`vads_product_ref${index}`, identifier(line.sku ?? '', 64).replace(/[_-]/g, '') || `L${line.id}`],
    [`vads_product_type${index}`, 'ENTERTAINMENT'],
  ]);
  return { vads_nb_products: lines.length, ...Object.fromEntries(products) };
}

/** What is signed must be what a browser sends, and a browser rewrites line breaks. `<` and `>` are forbidden. */
function freeText(text: string, maxLength: number): string {
  return unlikeCardNumber(oneLine(text).replaceAll('<', '‹').replaceAll('>', '›'))
    .slice(0, maxLength)
    .toWellFormed();
}

export function identifier(text: string, maxLength: number): string {
  return unlikeCardNumber(withoutAccents(text).replace(/[^\w-]/g, '')).slice(0, maxLength);
}

/** The gateway rejects a form that holds anything like a card number, and a French EAN-13 looks like one. */
function unlikeCardNumber(text: string): string {
  return text.replace(/\d{13,}/g, (digits) => digits.replace(/\d{8}(?=\d)/g, '$&x'));
}
