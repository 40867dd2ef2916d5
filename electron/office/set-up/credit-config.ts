import { z } from 'zod';
import { CREDIT_MAX, type CreditTerms } from '../../../shared/purse.ts';
import { optional, within } from './fields.ts';

const counted = z
  .strictObject({
    entries: optional(within(1, CREDIT_MAX.entries), undefined),
    hours: optional(within(1, CREDIT_MAX.minutes / 60), undefined),
    days: optional(within(1, CREDIT_MAX.days), undefined),
    missedExitMinutes: optional(within(0, 24 * 60), 120),
  })
  .refine(
    ({ entries, hours, days }) => [entries, hours, days].filter(Boolean).length === 1,
    'must have exactly one of entries, hours and days, or be "money"',
  )
  .transform(({ entries, hours, days, missedExitMinutes: missedExit }): CreditTerms => {
    if (hours) return { unit: 'minutes', amount: hours * 60, missedExit };
    return entries ? { unit: 'entries', amount: entries } : { unit: 'days', amount: days ?? 0 };
  });

/** What a product of the configuration file puts on a badge: `"money"`, or so many entries, hours or days. */
export const credit: z.ZodType<CreditTerms> = z.unknown().transform((given, context) => {
  if (typeof given === 'string' && given.trim().toLowerCase() === 'money')
    return { unit: 'money', amount: null };
  const { data, error } = counted.safeParse(given);
  for (const { message, path } of error?.issues ?? []) context.addIssue({ code: 'custom', message, path });
  return data ?? z.NEVER;
});
