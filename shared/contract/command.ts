import { z } from 'zod';
import { AMOUNT_MAX, WHOLE } from '../money.ts';
import { SCAN_MAX_LENGTH } from '../scan/read-scan.ts';
import { oneLine } from '../text.ts';

// What commands are declared with.

/** A staff window is `locked` until someone signs in, and then has that person's role. */
export type Role = 'display' | 'kiosk' | 'locked' | 'cashier' | 'manager';

export const MANAGER: Role[] = ['manager'];
export const STAFF: Role[] = ['cashier', ...MANAGER];
export const STAFF_WINDOW: Role[] = ['locked', ...STAFF];
export const VISITOR: Role[] = ['kiosk', ...STAFF_WINDOW];
export const EVERYONE: Role[] = ['display', ...VISITOR];

export const id = z.string().min(1).max(64);
export const amount = z.int().min(0).max(AMOUNT_MAX);
export const rate = z.int().min(0).max(WHOLE);
/** Counted from 1970, and up to 2100. */
export const day = z.int().min(0).max(47_482);
export const pin = z.string().max(64);
export const scan = { text: z.string().max(SCAN_MAX_LENGTH) };
export const line = (max: number): z.ZodType<string> => z.string().max(max).transform(oneLine);
export const filled = (max: number): z.ZodType<string> => line(max).refine((text) => text !== '', 'is empty');

export function command<Shape extends z.ZodRawShape>(
  roles: Role[],
  shape: Shape,
): { roles: Role[]; input: z.ZodObject<Shape> } {
  return { roles, input: z.object(shape) };
}
