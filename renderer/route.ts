import { useEffect, useRef, useSyncExternalStore } from 'react';
import { useConnection } from './core/connection.ts';

export const ROUTES = ['till', 'kiosk', 'display', 'control'] as const;
export type Route = (typeof ROUTES)[number];

export function goTo(route: Route): void {
  location.hash = `#/${route}`;
}

function onHashChange(listener: () => void): () => void {
  window.addEventListener('hashchange', listener);
  return () => window.removeEventListener('hashchange', listener);
}

/** The screen that the address asks for, among those that the core has told this window about. */
export function useRoute(): Route {
  const hash = useSyncExternalStore(onHashChange, () => location.hash);
  const hasTill = useConnection(({ views }) => views?.till !== undefined);
  const hasKiosk = useConnection(({ views }) => Boolean(views?.kiosk));
  const unlocked = useConnection(({ views }) => views?.kiosk?.staff ?? false);

  // The window's role has changed. Loading again fetches what staff may see, or forgets it.
  const wasUnlocked = useRef(unlocked);
  useEffect(() => {
    if (unlocked === wasUnlocked.current) return;
    goTo(unlocked ? 'till' : 'kiosk');
    location.reload();
  }, [unlocked]);

  if (!hasTill || unlocked !== wasUnlocked.current) return 'kiosk';
  return ROUTES.find((route) => hash === `#/${route}` && (route !== 'kiosk' || hasKiosk)) ?? 'till';
}
