import { z } from 'zod';
import { AMOUNT_MAX, WHOLE } from '../money.ts';
import { SCAN_MAX_LENGTH } from '../scan/read-scan.ts';
import { oneLine } from '../text.ts';

// What commands are declared with.

/** A staff window is `locked` until someone signs in, and then has that person's role. */
export type Role = 'display' | 'occupancy' | 'kiosk' | 'gate' | 'locked' | 'cashier' | 'manager';

/** Whether a window only shows things to the public, and never acts. */
export function isOnlooker(role: Role): boolean {
  return role === 'display' || role === 'occupancy';
}

/** Whether a window stands in public, and is locked down until a manager unlocks it. */
export function isUnattended(role: Role): role is 'kiosk' | 'gate' {
  return role === 'kiosk' || role === 'gate';
}

export const MANAGER: Role[] = ['manager'];
export const STAFF: Role[] = ['cashier', ...MANAGER];
export const STAFF_WINDOW: Role[] = ['locked', ...STAFF];
export const VISITOR: Role[] = ['kiosk', ...STAFF_WINDOW];
export const AT_GATE: Role[] = ['gate', ...STAFF_WINDOW];
export const EVERYONE: Role[] = ['display', 'occupancy', 'gate', ...VISITOR];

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
