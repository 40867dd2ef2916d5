import { useEffect, useRef, useSyncExternalStore } from 'react';
import { useConnection } from './connection.ts';

export const ROUTES = ['till', 'kiosk', 'display', 'control', 'office', 'occupancy'] as const;
export type Route = (typeof ROUTES)[number];

export function goTo(route: Route | `office/${string}`): void {
  location.hash = `#/${route}`;
}

function onHashChange(listener: () => void): () => void {
  window.addEventListener('hashchange', listener);
  return () => window.removeEventListener('hashchange', listener);
}

/** Splits the address: `#/office/day` gives `office`, then `day`. */
export function usePath(): string[] {
  return useSyncExternalStore(onHashChange, () => location.hash)
    .split('/')
    .slice(1);
}

/** A window with the display's role is told of the sale, and of no staff. */
export function useOnlyDisplay(): boolean {
  return useConnection(({ views }) => views?.till !== undefined && views.session === undefined);
}

/** The screen that the address asks for, among those that the core has told this window about. */
export function useRoute(): Route {
  const [asked] = usePath();
  const hasTill = useConnection(({ views }) => views?.till !== undefined);
  const onlyDisplay = useOnlyDisplay();
  const hasKiosk = useConnection(({ views }) => Boolean(views?.kiosk));
  const unlocked = useConnection(({ views }) => views?.kiosk?.staff ?? false);

  const onlyBoard = useConnection(({ views }) => views?.zones !== undefined && views.gate === undefined);
  const runsAsGate = useConnection(({ views }) => views?.gate?.dedicated ?? false);
  const isGate = useConnection(({ views }) => views?.site?.duty === 'gate') || runsAsGate;
  const signedIn = useConnection(({ views }) => Boolean(views?.session?.member));

  // A gate checks no ticket from behind the lock screen, so it goes back to its own as staff leave.
  const wasSignedIn = useRef(signedIn);
  useEffect(() => {
    if (isGate && wasSignedIn.current && !signedIn) goTo('control');
    wasSignedIn.current = signedIn;
  }, [isGate, signedIn]);

  // A kiosk stands in public, so it loads again as staff come and go, and nothing waits behind its screen.
  const wasUnlocked = useRef(unlocked);
  useEffect(() => {
    if (unlocked === wasUnlocked.current) return;
    goTo(unlocked ? 'till' : 'kiosk');
    location.reload();
  }, [unlocked]);

  if (onlyBoard) return 'occupancy';
  if (runsAsGate) return signedIn && asked === 'office' ? asked : 'control';
  if (!hasTill || unlocked !== wasUnlocked.current) return 'kiosk';
  if (onlyDisplay) return 'display';
  return (
    ROUTES.find((route) => route === asked && (route !== 'kiosk' || hasKiosk)) ??
    (isGate ? 'control' : 'till')
  );
}
