import type { Point } from '../../../shared/contract/acceptance.ts';
import { createLyraClient, type LyraClient } from '../../connectors/lyra/client.ts';
import { type FormOrder, paymentForm } from '../../connectors/lyra/form.ts';
import { type Fields, signForm } from '../../connectors/lyra/signature.ts';
import { newFormId } from '../../payments/form-ids.ts';
import { transIdOf } from '../../payments/lyra/orders.ts';
import { listenerOf } from '../../site/notices.ts';
import type { Run } from './runs.ts';
import { Halt, polled, type Site, type Trial } from './trial.ts';

// The orders and forms that the steps with Lyra share. Only the test mode's keys are ever read.

/** The trial's amounts, in minor units of test money. */
export const LYRA_TRIAL = { total: 300, first: 100 };
/** How long a notification is waited for. Lyra sends it before it shows the result. */
export const NOTIFICATION_WAIT_MS = 30_000;
/** A sale's order ends with 32 letters, so none can be taken for the trial's. */
export const TRIAL_ORDER = /^RECETTE-[a-p]{16}$/;
/** The mark that tells an order's own notification address from that of the Back Office's rule. */
export const TARGET_MARK = 'recette';

const RETURN_FIELDS = ['success', 'refused', 'cancel', 'error', 'return'];

/** The order's id has no digit, since Lyra refuses whatever looks like a card number. */
export function orderIdOf({ id }: Run): string {
  return `RECETTE-${id.slice(0, 16).replace(/\d/g, (digit) => 'ghijklmnop'.charAt(Number(digit)))}`;
}

export function hasForm({ core, keys }: Site): boolean {
  return core.settings.lyra?.formUrl !== undefined && !!keys.lyra?.TEST?.formKey;
}

export function hasRest({ core, keys }: Site): boolean {
  return core.settings.lyra?.apiUrl !== undefined && !!keys.lyra?.TEST?.restPassword;
}

export function withForm(...points: Point[]): (site: Site) => Point[] {
  return (site) => (hasForm(site) ? points : []);
}

export function notifyUrlOf({ core }: Site): string | undefined {
  const address = listenerOf(core)?.publicUrl;
  return address ? `${address}/notify/lyra?${TARGET_MARK}=1` : undefined;
}

/** A password decides the mode of its calls. Unless its prefix says test, Lyra is first asked which mode that is. */
export async function lyraOf(trial: Trial): Promise<LyraClient> {
  const { apiUrl, siteId = '' } = trial.core.settings.lyra ?? {};
  const password = trial.keys.lyra?.TEST?.restPassword;
  if (apiUrl === undefined || !password) throw new Halt('NOT_SET_UP');
  const client = createLyraClient({ apiUrl, siteId, password }, trial.network('lyra'));
  if (!password.startsWith('testpassword') && polled(await client.test()) !== 'TEST')
    throw new Halt('LYRA_WRONG_MODE');
  return client;
}

/**
 * The till's own form, except that each way back has its own address, so that the one taken can be seen. With no
 * `address` it has no way back, and with no lines no basket: an error on the page then has a single cause.
 */
export function trialForm(trial: Trial, address: string | null, changes: Partial<FormOrder> = {}): Fields {
  const { settings, clock } = trial.core;
  const key = trial.keys.lyra?.TEST?.formKey;
  if (!settings.lyra || !key) throw new Halt('NOT_SET_UP');
  const { vads_nb_products: count, ...form } = paymentForm({ ...settings.lyra, mode: 'TEST' }, key, {
    orderId: orderIdOf(trial.run),
    transId: transIdOf(newFormId(trial.core)),
    at: clock.now(),
    amount: LYRA_TRIAL.total,
    currency: settings.shop.currency,
    description: 'Recette Guichet',
    lines: [],
    language: settings.language,
    successUrl: '',
    returnUrl: '',
    notifyUrl: notifyUrlOf(trial),
    manualValidation: false,
    ...changes,
  });
  const fields: Fields = { ...form, ...(Number(count) > 0 && { vads_nb_products: String(count) }) };
  for (const name of address === null ? [] : RETURN_FIELDS)
    fields[`vads_url_${name}`] = `${address}-${name}/return`;
  return { ...fields, signature: signForm(fields, key, settings.lyra.algorithm) };
}

/** Reads what `trialForm` put after a run's id. */
export function readWayBack(pageId: string): { runId: string; field: string } | null {
  const [runId = '', name = ''] = pageId.split('-');
  return RETURN_FIELDS.includes(name) ? { runId, field: `vads_url_${name}` } : null;
}

/** Cancels the order's test payments, so that none waits for a validation or an instalment. */
export async function cancelTestPayments(trial: Trial): Promise<void> {
  if (!hasRest(trial)) return;
  const client = await lyraOf(trial);
  const { currency } = trial.core.settings.shop;
  for (const { uuid, operation, status, amount } of polled(await client.order(orderIdOf(trial.run))))
    if (operation === 'DEBIT' && /^(AUTHORISED|WAITING_AUTHORISATION)/.test(status))
      await client.cancel(uuid, { amount, currency });
}
