import { createHmac } from 'node:crypto';
import { resultFields, signed } from '../form/result-fields.ts';
import { digestOf, type GatewayEvent, type Ledger, type Trigger } from '../ledger.ts';
import type { Fields } from '../records.ts';
import { paymentAnswer } from '../rest/transaction-answers.ts';

export type NotificationFormat = 'form' | 'rest';
export type Source = Trigger | 'RETRY';

/** §3.2: the gateway does not keep these for a retry, whether automatic or by hand. */
const LOST_ON_RETRY = ['vads_page_action', 'vads_payment_config', 'vads_action_mode'];

/** `serial` makes `vads_hash` differ at each call. */
export function notificationBody(
  ledger: Ledger,
  event: GatewayEvent,
  { format, source, serial }: { format: NotificationFormat; source: Source; serial: number },
): string {
  const fields = format === 'form' ? formFields(ledger, event, source, serial) : restFields(ledger, event);
  return new URLSearchParams(fields).toString();
}

function formFields(ledger: Ledger, event: GatewayEvent, source: Source, serial: number): Fields {
  const fields: Fields = {
    ...resultFields(ledger, event),
    vads_url_check_src: source,
    vads_hash: digestOf(`${ledger.seed}:notification:${serial}`),
  };
  // The way back through the browser never carries this one.
  if (event.transaction?.saving === 'PREVIOUSLY_REGISTERED')
    fields.vads_identifier_previously_registered = 'true';
  if (source === 'RETRY' || source === 'BO') for (const name of LOST_ON_RETRY) delete fields[name];
  return signed(fields, ledger.shop, event.checkout.mode);
}

/** The hash covers plain slashes. They are sent escaped, which the documented check undoes first. */
function restFields(ledger: Ledger, event: GatewayEvent): Fields {
  const answer = JSON.stringify(paymentAnswer(ledger, event));
  const password = ledger.shop.restPasswords[event.checkout.mode];
  return {
    'kr-hash-key': 'password',
    'kr-hash-algorithm': 'sha256_hmac',
    'kr-answer': answer.replaceAll('/', '\\/'),
    'kr-answer-type': 'V4/Payment',
    'kr-hash': createHmac('sha256', password).update(answer).digest('hex'),
  };
}
