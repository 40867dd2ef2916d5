import { isOnlooker, isUnattended, type Role } from '../../shared/contract/command.ts';
import type { Damage, WindowViews } from '../../shared/contract/recovery.ts';
import { Refusal } from '../../shared/refusal.ts';
import { knownManagers, openPinCheck } from '../office/backups/recovery-pin.ts';
import type { Handlers } from '../platform/core/core.ts';
import type { Cancel, Clock } from '../platform/system/clock.ts';
import type { Keychain } from '../platform/system/keys.ts';
import { lockFolder } from '../platform/system/lock.ts';
import { openLog } from '../platform/system/log.ts';
import { type Answer, dispatch } from './dispatch.ts';

/** A manager who walks away must not leave the backups to the next visitor. */
const IDLE_MS = 5 * 60_000;

export interface RecoveryStage {
  subscribe(role: Role, listener: (views: WindowViews) => void): () => void;
  call(role: Role, call: unknown): Answer;
  close(): Promise<void>;
}

interface Parts {
  path: string;
  keychain: Keychain | null;
  clock: Clock;
  unattended: boolean;
  /** The commands that a manager may send during a recovery. */
  commands: Partial<Handlers>;
}

/** Opens the recovery screen, which a terminal serves in place of the app while its folder is damaged. */
export async function openRecovery(damage: Damage, parts: Parts): Promise<RecoveryStage> {
  const { path, keychain, clock, unattended, commands } = parts;
  using opening = new DisposableStack();
  opening.defer(lockFolder(path));
  const { log } = openLog(path, []);
  log.error({ damage }, 'the data folder needs recovery');
  const pins = openPinCheck(path, clock);
  opening.defer(pins.close);
  // Where no PIN is left to check, a till takes a file from its staff, and then asks for a PIN from that backup.
  // A kiosk does not: its file dialog would give the public the whole machine.
  const needsPin = unattended || (await knownManagers(path, keychain)).length > 0;

  const windows = new Set<() => void>();
  let open = !needsPin;
  let working = 0;
  let cancelLock: Cancel | null = null;
  opening.defer(() => cancelLock?.());
  const opened = opening.move();

  function setOpen(value: boolean): void {
    open = value;
    for (const show of windows) show();
  }

  function postponeLock(): void {
    cancelLock?.();
    if (needsPin && open && working === 0 && !opened.disposed)
      cancelLock = clock.after(IDLE_MS, () => setOpen(false));
  }

  const handlers: Partial<Handlers> = {
    ...commands,
    async 'recovery.unlock'({ pin }) {
      const managers = await knownManagers(path, keychain);
      if (managers.length === 0) throw new Refusal('no-backup-found');
      pins.identify(managers, pin);
      setOpen(true);
      return undefined;
    },
  };

  return {
    subscribe(role, listener) {
      const screen = isOnlooker(role) ? 'display' : isUnattended(role) ? 'kiosk' : 'till';
      const show = (): void => listener({ firstRun: false, recovery: { damage, screen, open } });
      windows.add(show);
      show();
      return () => void windows.delete(show);
    },
    async call(window, call) {
      const stranger = isUnattended(window) ? 'kiosk' : 'locked';
      const role = isOnlooker(window) ? window : open ? 'manager' : stranger;
      if (isOnlooker(role)) return dispatch({}, { role, name: '' }, call, log);
      working += 1;
      postponeLock();
      const reply = await dispatch(handlers, { role, name: '' }, call, log);
      working -= 1;
      postponeLock();
      return reply;
    },
    async close() {
      windows.clear();
      opened.dispose();
    },
  };
}
