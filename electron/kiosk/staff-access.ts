import type { Core } from '../core.ts';
import { identifyManager } from '../staff/pin.ts';
import type { Cancel } from '../system/clock.ts';

const RELOCK_MS = 3 * 60_000;
/** Passers-by must not be able to keep it open. */
const UNLOCKED_MAX_MS = 20 * 60_000;

/** While it is unlocked, the kiosk's window is a till. That is never stored: a restart locks it. */
export interface StaffAccess {
  isUnlocked(): boolean;
  unlock(pin: string): void;
  /** Puts off locking by itself. */
  keepAlive(): void;
  lock(): void;
}

export function createStaffAccess(core: Core, onChange: () => void): StaffAccess {
  let cancelRelock: Cancel | null = null;
  let latest = 0;

  function open(): void {
    cancelRelock?.();
    cancelRelock = core.clock.after(Math.min(RELOCK_MS, latest - core.clock.now()), lock);
  }

  function lock(): void {
    cancelRelock?.();
    cancelRelock = null;
    onChange();
  }

  return {
    isUnlocked: () => cancelRelock !== null,
    unlock(pin) {
      core.log.info({ by: identifyManager(core, pin) }, 'kiosk unlocked');
      latest = core.clock.now() + UNLOCKED_MAX_MS;
      open();
      onChange();
    },
    keepAlive() {
      if (cancelRelock) open();
    },
    lock,
  };
}
