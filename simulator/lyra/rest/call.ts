import { z } from 'zod';
import { looksLikeACardNumber, ORDER_ID } from '../form/formats.ts';
import type { Ledger } from '../ledger.ts';
import type { Mode } from '../records.ts';
import { Rejection } from '../rejections.ts';
import type { Json } from './customer.ts';

export interface Call {
  ledger: Ledger;
  /** Decided by the password. */
  mode: Mode;
  body: unknown;
  /** Where the gateway was reached, and so where its payment links point. */
  origin: string;
}

export const amountSchema = z.int().min(1).max(999_999_999_999);
export const currencySchema = z.enum(['EUR', 'XPF']);
export const orderIdSchema = z.string().refine((id) => ORDER_ID.accepts(id) && !looksLikeACardNumber(id));

/** How a cancellation ends. Anything but 0 is a failure, although the envelope says SUCCESS. */
export function responseCodeAnswer(responseCode: number): Json {
  return { responseCode, _type: 'V4/Common/ResponseCodeAnswer' };
}

export function readBody<T>({ body }: Call, schema: z.ZodType<T>): T {
  if (typeof body !== 'object') throw new Rejection('INT_902', "can't decode JSON data");
  const parsed = schema.safeParse(body, { reportInput: true });
  if (parsed.success) return parsed.data;
  const { path = [], input } = parsed.error.issues[0] ?? {};
  const detail = `Invalid input ${path.join('.')} [value=${JSON.stringify(input)}]`;
  if (path.at(-1) === 'amount') throw new Rejection('INT_009', detail);
  throw new Rejection(path.at(-1) === 'currency' ? 'INT_010' : 'INT_902', detail);
}
