import { type ReactNode, useEffect } from 'react';
import { askAside, useViewPart } from '../core/connection.ts';
import { SignIn } from './sign-in.tsx';

const STAY_EVERY_MS = 20_000;

/** Reading a report or filling a form sends no command, and is no reason to lock. */
function listenForLife(): () => void {
  let saidAt = performance.now();
  function onLife({ timeStamp }: Event): void {
    if (timeStamp - saidAt < STAY_EVERY_MS) return;
    saidAt = timeStamp;
    void askAside('staff.stay', {});
  }
  const listening = new AbortController();
  for (const name of ['pointerdown', 'keydown', 'wheel'])
    window.addEventListener(name, onLife, { passive: true, signal: listening.signal });
  return () => listening.abort();
}

/** The core does the locking. This only shows the way back in. */
export function StaffOnly({ children }: { children: ReactNode }): ReactNode {
  const signedIn = useViewPart('session', ({ member }) => member !== null);
  useEffect(listenForLife, []);
  return signedIn ? (
    children
  ) : (
    <main className="doorway">
      <SignIn />
    </main>
  );
}
