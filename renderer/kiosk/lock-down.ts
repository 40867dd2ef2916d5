import { ask, currentViews } from '../core/connection.ts';
import { refuseShortcuts } from '../core/refuse-shortcuts.ts';

const STAY_EVERY_MS = 2000;

/** Leaves a visitor nothing but the kiosk, and tells the core that one is there. Returns the way to stop. */
export function lockDown(): () => void {
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  refuseShortcuts(listening.signal);

  let toldAt = -Infinity;
  function stay({ timeStamp }: Event): void {
    // The last screens run out whatever is touched, for the next in line.
    const stage = currentViews().kiosk?.stage;
    if (timeStamp - toldAt < STAY_EVERY_MS || stage === 'thanks' || stage === 'ended') return;
    toldAt = timeStamp;
    void ask('kiosk.stay', {});
  }
  for (const name of ['click', 'keyup', 'scroll']) window.addEventListener(name, stay, options);
  return () => listening.abort();
}
