import { createECDH, createHash, createPrivateKey, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Platform } from '../platform.ts';

/**
 * A till that pinned the fingerprint must find it again, yet merely starting must leave the folder untouched:
 * the demo may go on to refuse it. So the key comes from the path, and is written with the ledger's next change.
 */
export function keptHostKey(stateFile: string | undefined, onChange: Platform['onChange']): string {
  if (stateFile === undefined) return generateKey();
  const keyFile = resolve(stateFile.replace(/(\.json)?$/, '.host-key.pem'));
  if (existsSync(keyFile)) return readFileSync(keyFile, 'utf8');
  const key = generateKey(keyFile);
  const unsubscribe = onChange(() => {
    unsubscribe();
    mkdirSync(dirname(keyFile), { recursive: true });
    writeFileSync(`${keyFile}.draft`, key, { mode: 0o600 });
    renameSync(`${keyFile}.draft`, keyFile);
  });
  return key;
}

/** The same for the same seed, so no secret. ECDSA, because ssh2 cannot parse some of its own Ed25519 keys. */
export function generateKey(seed: string = randomUUID()): string {
  const scalar = createHash('sha256').update(seed).digest();
  const curve = createECDH('prime256v1');
  curve.setPrivateKey(scalar);
  const point = curve.getPublicKey();
  const key = {
    kty: 'EC',
    crv: 'P-256',
    d: scalar.toString('base64url'),
    x: point.toString('base64url', 1, 33),
    y: point.toString('base64url', 33),
  };
  return createPrivateKey({ key, format: 'jwk' }).export({ type: 'sec1', format: 'pem' }).toString();
}
