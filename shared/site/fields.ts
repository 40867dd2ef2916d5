import { z } from 'zod';
import type { SiteDuty } from '../site-duty.ts';

// What the site's messages are declared with.

/** The protocol's version, which is part of each call's path. A released version only gains calls and fields. */
export const PROTOCOL = 1;

export { SITE_DUTIES, type SiteDuty } from '../site-duty.ts';

/** The duties that have a back office. An unlocked kiosk has one. */
export const STAFFED: readonly SiteDuty[] = ['till', 'kiosk'];
export const SELLING: readonly SiteDuty[] = [...STAFFED, 'shop'];

/** PostgreSQL cannot store a NUL character. */
export const text = (max: number): z.ZodString =>
  z
    .string()
    .max(max)
    .regex(/^[^\0]*$/, 'holds a NUL');

export const key = text(200).min(1);
export const count = z.int().min(0);
export const environment = z.enum(['live', 'test', 'simulation', 'training']);

/** A point in a terminal's outbox. A fact's mark is random, so two folders that have parted never share one. */
export const position = z.object({ seq: count, mark: count });
export type Position = z.infer<typeof position>;
export const START: Position = { seq: 0, mark: 0 };

/** How far a terminal has read the hub's news. It has no era until it has read some. */
export const bookmark = z.object({ era: key.optional(), revision: count });
export type Bookmark = z.infer<typeof bookmark>;
