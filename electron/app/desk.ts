import { isUnattended, type Role } from '../../shared/contract/command.ts';
import type { Screen } from '../../shared/contract/commands.ts';
import type { ScanView, TaskView } from '../../shared/contract/office.ts';
import type { Core, Handlers } from '../platform/core/core.ts';
import type { Progress } from '../platform/system/long-work.ts';
import { identifyManager } from '../selling/staff/members.ts';
import type { Session } from '../selling/staff/session.ts';
import { type Answer, type Caller, dispatch } from './dispatch.ts';
import type { ViewBuilders } from './publisher.ts';

/** A `visitor` buys at a kiosk, a `buyer` at the web shop, and a `passer-by` shows a ticket at a gate. */
export type User = 'staff' | 'visitor' | 'buyer' | 'passer-by' | 'script';

export function windowRoleOf(user: User): Role {
  if (user === 'passer-by') return 'gate';
  if (user === 'buyer') return 'display';
  return user === 'visitor' ? 'kiosk' : 'cashier';
}

/** The desk takes the calls of windows and scanners. It knows who is acting, and holds unstored state. */
export interface Desk {
  add(commands: Partial<Handlers>): void;
  /** The role that a window has now. A kiosk's window is a till for as long as staff are signed in. */
  acting(window: Role): Role;
  call(window: Role, call: unknown): Answer;
  /** Sends a serial scanner's text to the screen that last asked for scans. */
  scanned(text: string): void;
  /** Shows a scan to a screen that deals with it by itself. */
  showScan(text: string): void;
  showProgress: Progress;
  /** How long ago a window last sent a command. */
  idleMs(): number;
  views: Pick<ViewBuilders, 'task' | 'scan'>;
}

export function createDesk(core: Core, session: Session, user: User, refresh: () => void): Desk {
  const { clock, log } = core;
  const ownWindow = windowRoleOf(user);
  let scanning: Screen = ownWindow === 'gate' ? 'control' : 'till';
  let task: TaskView | null = null;
  let scan: ScanView | null = null;
  let touchedAt = clock.elapsed();
  const handlers: Partial<Handlers> = {
    'system.ping': () => ({ now: clock.now() }),
    'system.take-scanner'({ screen }) {
      scanning = screen;
    },
  };

  function acting(window: Role): Role {
    if (window !== ownWindow || user === 'script') return window;
    return session.member()?.role ?? (isUnattended(window) ? window : 'locked');
  }

  function showTask(next: TaskView | null): void {
    task = next;
    refresh();
  }

  function call(window: Role, request: unknown): Answer {
    touchedAt = clock.elapsed();
    const caller: Caller = {
      role: acting(window),
      name: core.operator(),
      onStaffWork: session.keepAlive,
      lender: (pin) => identifyManager(core, pin).name,
    };
    const answer = dispatch(handlers, caller, request, log);
    return answer instanceof Promise ? answer.finally(() => showTask(null)) : answer;
  }

  return {
    acting,
    call,
    add: (commands) => void Object.assign(handlers, commands),
    scanned(text) {
      const role = acting(ownWindow);
      const screen = role === 'kiosk' ? 'kiosk' : role === 'gate' ? 'control' : scanning;
      void call(ownWindow, { name: `${screen}.scan`, input: { text } });
    },
    showScan(text) {
      scan = { text, serial: (scan?.serial ?? 0) + 1 };
      refresh();
    },
    showProgress: (done, total) => showTask({ done, total }),
    idleMs: () => clock.elapsed() - touchedAt,
    views: { task: () => task, scan: () => scan },
  };
}
