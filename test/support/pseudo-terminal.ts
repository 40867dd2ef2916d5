import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

export const NO_PSEUDO_TERMINALS = process.platform === 'win32';

/** Makes `path` a serial port, with the test at the other end of its cable. */
export async function plugSerialDevice(defer, path) {
  const socat = spawn('socat', [`pty,raw,echo=0,link=${path}`, 'stdio'], {
    stdio: ['pipe', 'pipe', 'ignore'],
  });
  const ended = once(socat, 'close');
  const unplug = () => {
    socat.kill();
    return ended;
  };
  defer(unplug);
  socat.stdin.on('error', () => {});
  while (!existsSync(path))
    await Promise.race([sleep(10), ended.then(() => Promise.reject(new Error('socat ended')))]);
  return {
    send: (bytes) => socat.stdin.write(bytes),
    onData: (listener) => socat.stdout.on('data', listener),
    unplug,
  };
}
