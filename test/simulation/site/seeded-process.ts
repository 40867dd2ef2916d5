import crypto from 'node:crypto';
import { EventEmitter } from 'node:events';
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import Database from 'better-sqlite3';
import QRCode from 'qrcode';
import { createRandom } from '../random.ts';

/**
 * A site's keys, salts and marks come from the system, and a hub hears its bell from the disk. Until it is disposed of,
 * this has them all follow from the seed, so that an episode replays.
 */
export function seedProcess(seed, time) {
  const random = createRandom(`system ${seed}`);
  const undo = new DisposableStack();
  undo.defer(syncBuiltinESMExports);
  function replace(owner, name, value) {
    const original = owner[name];
    owner[name] = value;
    undo.defer(() => {
      owner[name] = original;
    });
  }

  const bytes = (size) => Buffer.from(Array.from({ length: size }, () => random.between(0, 255)));
  replace(crypto, 'randomBytes', bytes);
  // Hashing a PIN is slow on purpose, and would take longer than all the sales.
  replace(crypto, 'scryptSync', (pin, salt) => crypto.hash('sha256', `${salt} ${pin}`, 'buffer'));
  replace(fs, 'watch', () => Object.assign(new EventEmitter(), { close() {} }));
  replace(Date, 'now', time.now);
  // Long work pauses after so many milliseconds, which would have a slow machine live another episode.
  replace(performance, 'now', time.now);
  // A web buyer reads a code where the page would have drawn it.
  replace(QRCode, 'toString', async (code) => `<svg data-code="${code}"></svg>`);

  const { pragma } = Database.prototype;
  const seeded = new WeakSet();
  replace(Database.prototype, 'pragma', function (...input) {
    if (!seeded.has(this)) {
      seeded.add(this);
      this.function('random', () => random.between(1, 2 ** 32 - 1)).function('randomblob', bytes);
    }
    return pragma.apply(this, input);
  });
  syncBuiltinESMExports();
  return undo;
}
