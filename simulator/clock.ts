export interface SimulatorClock {
  /** Milliseconds since the Unix epoch. */
  now(): number;
}

export interface ShiftableClock extends SimulatorClock {
  advance(ms: number): void;
  shiftMs(): number;
  /** Returns to real time. What has expired meanwhile stays expired. */
  reset(): void;
}

export const SECOND_MS = 1000;
export const MINUTE_MS = 60 * SECOND_MS;
export const HOUR_MS = 60 * MINUTE_MS;
export const DAY_MS = 24 * HOUR_MS;

/** Real time, plus whatever was skipped with `advance`. With `startAt`, it runs from that instant instead. */
export function shiftableClock(startAt?: number): ShiftableClock {
  let shiftMs = startAt === undefined ? 0 : startAt - Date.now();
  if (!Number.isFinite(shiftMs)) throw new RangeError(`The clock cannot start at ${startAt}.`);
  return {
    now: () => Date.now() + shiftMs,
    advance(ms) {
      if (!Number.isFinite(ms) || ms < 0) throw new RangeError(`The clock cannot advance by ${ms} ms.`);
      shiftMs += ms;
    },
    shiftMs: () => shiftMs,
    reset() {
      shiftMs = 0;
    },
  };
}
