/** How a visit ended without tickets. */
export interface Ending {
  reason: 'cancelled' | 'idle' | 'fault' | 'slot-gone';
  reference: string;
  /** The amount that goes back to the visitor by itself. */
  returned: number;
  /** The amount that only staff can return or check: a card terminal refunds nothing without the card. */
  atCounter: number;
  /** A payment was under way: if it went through, it goes back too. */
  inDoubt: boolean;
}

/** The outages that keep a kiosk from selling, each with the code that staff see on its screen. */
export const OUTAGES = {
  closed: 'H00',
  full: 'H01',
  starting: 'E00',
  'no-payment': 'E01',
  'paper-out': 'E02',
  'cover-open': 'E03',
  offline: 'E04',
  'nothing-to-sell': 'E05',
  'disk-full': 'E06',
  jammed: 'E07',
  clock: 'E08',
  paused: 'E09',
} as const;
export const NEEDS_STAFF_CODE = 'A01';
export type Outage = keyof typeof OUTAGES;
