import { useEffect } from 'react';
import type { Screen } from '../../shared/contract/commands.ts';
import { listenForScans } from '../ui/keyboard-scanner.ts';
import { ask, send } from './connection.ts';

/** Gives a screen the scans: a keyboard scanner's, and a serial one's for as long as it is the last to have had the focus. */
export function useScanner(screen: Screen): void {
  useEffect(() => {
    const take = (): void => void ask('system.take-scanner', { screen });
    const stop = listenForScans((text) => send(`${screen}.scan`, { text }));
    take();
    window.addEventListener('focus', take);
    return () => {
      stop();
      window.removeEventListener('focus', take);
    };
  }, [screen]);
}
