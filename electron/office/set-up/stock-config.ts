import { z } from 'zod';
import { STOCK_MAX } from '../../../shared/stock.ts';
import { figure, flag, optional, within } from './fields.ts';

const terms = z.strictObject({
  cost: optional(figure, null),
  alertAt: optional(within(0, STOCK_MAX), null),
});

/** Whether a product of the configuration file has its stock kept: `true`, or its cost and its threshold. */
export const stock: z.ZodType<z.infer<typeof terms> | undefined> = z.preprocess((given) => {
  const { data: isKept } = flag.safeParse(given);
  if (isKept === undefined) return given;
  return isKept ? {} : undefined;
}, terms.optional());
