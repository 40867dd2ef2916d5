import { parseFormDay, startOfDay } from '../dates.ts';
import { currencyOf, type Fields, type Plan } from '../records.ts';
import { invalidField, requireField } from '../refusal.ts';
import { givesAnInstalment } from '../subscriptions/due-dates.ts';

/** The subscription that a form asks for, once each field has passed its own format. */
export function planOf(fields: Fields, now: number): Plan {
  const plan: Plan = {
    amount: Number(fields.vads_sub_amount),
    currency: currencyOf(fields.vads_sub_currency),
    rrule: fields.vads_sub_desc ?? '',
    effectAt: parseFormDay(fields.vads_sub_effect_date ?? '') ?? 0,
    initial: initialOf(fields),
  };
  if (plan.effectAt < startOfDay(now)) {
    throw invalidField('vads_sub_effect_date', 'ne peut être dans le passé (UTC)');
  }
  if (!givesAnInstalment(plan)) throw invalidField('vads_sub_desc', 'ne donne aucune échéance');
  return plan;
}

function initialOf(fields: Fields): Plan['initial'] {
  const { vads_sub_init_amount: amount, vads_sub_init_amount_number: count } = fields;
  if (!amount && !Number(count)) return null;
  for (const name of ['vads_sub_init_amount', 'vads_sub_init_amount_number']) requireField(fields, name);
  return { amount: Number(amount), count: Number(count) };
}
