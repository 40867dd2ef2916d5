import { createChanges } from '../changes.ts';

// A turnstile has a dry contact for each way. A pulse of at least 100 ms unlocks it for about 5 s, or for one passage.
// Another contact for each way reports the passage.

export type Way = 'in' | 'out';

const PULSE_MIN_MS = 100;
const UNLOCKED_MS = 5000;
const REPORT_MS = 300;

export interface TurnstileOptions {
  /** Whether the passage contacts are closed at rest, and open as someone passes. */
  restsClosed?: boolean;
  /** Whether the way out turns without being unlocked. */
  freeExit?: boolean;
}

export interface Turnstile {
  /** Closes or opens the contact that unlocks one way. */
  setContact(way: Way, closed: boolean): void;
  isContactClosed(way: Way): boolean;
  isUnlocked(way: Way): boolean;
  /** Someone pushes the arm. Returns whether it turned. */
  walk(way: Way): boolean;
  /** Whether the passage contact is closed. */
  passageContact(way: Way): boolean;
  /** How many pulses were long enough to unlock it. */
  pulses(way: Way): number;
  onChange(listener: () => void): () => void;
}

export function createTurnstile({ restsClosed = false, freeExit = false }: TurnstileOptions = {}): Turnstile {
  const changes = createChanges();
  const side = (): {
    closedAt: number | null;
    spent: boolean;
    unlockedUntil: number;
    reportsUntil: number;
    pulses: number;
  } => ({
    closedAt: null,
    spent: false,
    unlockedUntil: 0,
    reportsUntil: 0,
    pulses: 0,
  });
  const sides = { in: side(), out: side() };

  /** A contact that stays closed keeps it unlocked, for anyone. */
  function isUnlocked(way: Way): boolean {
    const { closedAt, unlockedUntil } = sides[way];
    const now = performance.now();
    return now < unlockedUntil || now - (closedAt ?? now) >= PULSE_MIN_MS;
  }

  return {
    setContact(way, closed) {
      const [own, now] = [sides[way], performance.now()];
      if (closed === (own.closedAt !== null)) return;
      if (now - (own.closedAt ?? now) >= PULSE_MIN_MS) {
        own.pulses += 1;
        if (!own.spent) own.unlockedUntil = now + UNLOCKED_MS;
      }
      Object.assign(own, { closedAt: closed ? now : null, spent: false });
      changes.announce();
    },
    isContactClosed: (way) => sides[way].closedAt !== null,
    isUnlocked,
    walk(way) {
      if (!isUnlocked(way) && !(way === 'out' && freeExit)) return false;
      Object.assign(sides[way], {
        spent: true,
        unlockedUntil: 0,
        reportsUntil: performance.now() + REPORT_MS,
      });
      changes.announce();
      return true;
    },
    passageContact: (way) => performance.now() < sides[way].reportsUntil !== restsClosed,
    pulses: (way) => sides[way].pulses,
    onChange: changes.subscribe,
  };
}

/** How both boards are wired: channel 1 is the way in, and channel 2 the way out. */
export const WIRING: readonly Way[] = ['in', 'out'];
