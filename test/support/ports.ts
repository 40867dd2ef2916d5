import { randomInt } from 'node:crypto';
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { createServer } from 'node:net';

// Below the ports that systems give out by themselves, which any other test's socket could be handed.
const [FIRST_PORT, PAST_LAST_PORT] = [20_000, 32_768];

/**
 * A port that stays this test's own while nothing listens on it: before its server starts, or after it stops.
 * Holding the UDP port of the same number keeps other tests off it, in any process, until this process ends.
 */
export async function freePort() {
  for (;;) {
    const port = randomInt(FIRST_PORT, PAST_LAST_PORT);
    const claim = createSocket('udp4').unref();
    try {
      await once(claim.bind(port, '127.0.0.1'), 'listening');
      const trial = createServer().listen(port, '127.0.0.1');
      await once(trial, 'listening');
      await once(trial.close(), 'close');
      return port;
    } catch (error) {
      claim.close();
      if (error.code !== 'EADDRINUSE') throw error;
    }
  }
}
