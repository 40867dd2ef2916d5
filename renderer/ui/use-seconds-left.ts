import { useEffect, useState } from 'react';
import { ask } from '../core/connection.ts';

const TICK_MS = 250;

/** Whole seconds until a deadline, by the core's clock. */
export function useSecondsLeft(deadline: number): number {
  const [offsetMs, setOffsetMs] = useState(0);
  const [seconds, setSeconds] = useState(() => secondsUntil(deadline, 0));

  useEffect(() => {
    void ask('system.ping', {}).then((reply) => reply.ok && setOffsetMs(reply.value.now - Date.now()));
  }, []);
  useEffect(() => {
    const tick = (): void => setSeconds(secondsUntil(deadline, offsetMs));
    const timer = setInterval(tick, TICK_MS);
    tick();
    return () => clearInterval(timer);
  }, [deadline, offsetMs]);

  return seconds;
}

function secondsUntil(deadline: number, offsetMs: number): number {
  return Math.max(0, Math.round((deadline - Date.now() - offsetMs) / 1000));
}
