import { type Turnstile, WIRING } from './turnstile.ts';

/**
 * An LCUS USB relay, wired to a turnstile. Returns what takes the bytes of its serial port. A command is A0, the
 * channel, 01 or 00, and the sum of those three. It answers nothing, and a relay stays as it was left.
 */
export function createLcusRelay(turnstile: Turnstile): (bytes: Uint8Array) => void {
  let frame: number[] = [];
  return (bytes) => {
    for (const byte of bytes) {
      if (frame.length > 0 || byte === 0xa0) frame.push(byte);
      if (frame.length < 4) continue;
      const [start = 0, channel = 0, state = 0, sum] = frame;
      const way = WIRING[channel - 1];
      if (way && state <= 1 && sum === start + channel + state) turnstile.setContact(way, state === 1);
      frame = [];
    }
  };
}
