import crypto from 'node:crypto';
import { syncBuiltinESMExports } from 'node:module';

// Hashing a PIN is slow on purpose, and the tests give the same few hundreds of times. Each is really hashed once.

const ONCE = Symbol.for('remembers hashes');

if (!crypto.scryptSync[ONCE]) {
  const { scryptSync } = crypto;
  const hashes = new Map();
  crypto.scryptSync = (...input) => {
    const key = JSON.stringify(input);
    if (!hashes.has(key)) hashes.set(key, scryptSync(...input));
    return Buffer.from(hashes.get(key));
  };
  crypto.scryptSync[ONCE] = true;
  syncBuiltinESMExports();
}
