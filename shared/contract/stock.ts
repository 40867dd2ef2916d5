import { z } from 'zod';
import { STOCK_MAX, type StockTerms } from '../stock.ts';
import { amount } from './command.ts';

const units = z.int().min(0).max(STOCK_MAX);

export const stockTerms: z.ZodType<StockTerms> = z.object({
  cost: amount.nullable(),
  alertAt: units.nullable(),
});
