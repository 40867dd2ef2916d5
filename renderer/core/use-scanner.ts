import { useEffect, useEffectEvent, useLayoutEffect, useRef } from 'react';
import type { Screen } from '../../shared/contract/commands.ts';
import { ask, send, useView } from './connection.ts';
import { listenForScans } from './keyboard-scanner.ts';

/** Gives a screen the scans: a keyboard scanner's, and a serial one's for as long as it is the last to have had the focus. */
export function useScanner(screen: Screen): void {
  // An ordinary effect runs some time after the screen is drawn, and would miss the first keys of a scan.
  useLayoutEffect(() => {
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

/** Hears the scans that the core passes on to the screen, from now on. */
export function useScans(onScan: (text: string) => void): void {
  const scan = useView('scan');
  const heard = useRef(scan?.serial);
  const hear = useEffectEvent(onScan);
  useEffect(() => {
    if (scan && scan.serial !== heard.current) hear(scan.text);
    heard.current = scan?.serial;
  }, [scan]);
}
