import { useEffect, useRef, useSyncExternalStore } from 'react';
import { useConnection } from './core/connection.ts';

export const ROUTES = ['till', 'kiosk', 'display', 'control', 'office'] as const;
export type Route = (typeof ROUTES)[number];

export function goTo(route: Route | `office/${string}`): void {
  location.hash = `#/${route}`;
}

function onHashChange(listener: () => void): () => void {
  window.addEventListener('hashchange', listener);
  return () => window.removeEventListener('hashchange', listener);
}

/** `#/office/day` is `office`, then `day`. */
export function usePath(): string[] {
  return useSyncExternalStore(onHashChange, () => location.hash)
    .split('/')
    .slice(1);
}

/** The screen that the address asks for, among those that the core has told this window about. */
export function useRoute(): Route {
  const [asked] = usePath();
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
  return ROUTES.find((route) => route === asked && (route !== 'kiosk' || hasKiosk)) ?? 'till';
}
