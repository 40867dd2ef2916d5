import { isWhole } from '../../shared/contract/bridge.ts';
import type { Role } from '../../shared/contract/command.ts';
import type { TillView, Views } from '../../shared/contract/views.ts';
import type { Proof } from '../../shared/payment.ts';
import type { Slip } from '../../shared/slip/layout.ts';
import type { Publisher, ViewListener } from './publisher.ts';

/** The views of each role that has nobody signed in. A signed-in window gets all the views. */
const PUBLIC_VIEWS: Partial<Record<Role, string[]>> = {
  kiosk: ['firstRun', 'terminal', 'kiosk'],
  display: ['firstRun', 'terminal', 'till'],
  occupancy: ['firstRun', 'terminal', 'zones'],
  gate: ['firstRun', 'terminal', 'control', 'gate', 'zones', 'clock', 'site'],
  // A locked window can be the lock screen, the gate, a customer display, or the demo's kiosk.
  locked: ['firstRun', 'terminal', 'till', 'kiosk', 'control', 'gate', 'zones', 'session', 'clock', 'site'],
} satisfies Partial<Record<Role, (keyof Views)[]>>;

/** A field of one of these names is blanked wherever it is in the till's view, and keeps its type. */
function blanked(name: string, value: unknown): unknown {
  if (value === null || value === undefined) return value;
  switch (name) {
    // A receipt carries its tickets' codes, each of which opens the gate.
    case 'receipt':
      return { ...(value as Slip), rows: [] };
    case 'proof': {
      const { handed, own } = value as Proof;
      return { handed, own: own && { ...own, pieces: [] } };
    }
    case 'customer':
      return '';
    case 'payer':
    case 'scanProblem':
      return null;
    default:
      return value;
  }
}

function publicTill(till: TillView): TillView {
  return JSON.parse(JSON.stringify(till, blanked));
}

export function visibleTo(role: Role, views: Partial<Views>): Partial<Views> {
  const names = PUBLIC_VIEWS[role];
  if (!names) return views;
  const shown: Partial<Views> = Object.fromEntries(
    Object.entries(views).filter(([name]) => names.includes(name)),
  );
  if (shown.till) shown.till = publicTill(shown.till);
  // The gate names a pass's holder as the pass is scanned, and has no use for the last holder before that.
  if (shown.control && isWhole(views)) shown.control = { ...shown.control, name: null };
  return shown;
}

/** Whenever a window's role changes, it gets all the views of its new role, in place of those that it had. */
export function subscribeAs(views: Publisher, roleNow: () => Role, listener: ViewListener): () => void {
  let told = roleNow();
  return views.subscribe((changed) => {
    const role = roleNow();
    const news = role === told ? changed : views.snapshot();
    told = role;
    listener(visibleTo(role, news));
  });
}

/** Whether a window is a kiosk's or a gate's that no manager has unlocked. */
export function isLockedDown(window: Role, views: Partial<Views>): boolean {
  return window === 'gate' ? !views.gate?.unlocked : window === 'kiosk' && !views.kiosk?.staff;
}
