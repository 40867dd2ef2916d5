import { createCipheriv, createDecipheriv, createHmac, hash, randomBytes } from 'node:crypto';

// What a terminal and its hub must both work out in the same way.

export function digestOf(text: string): string {
  return hash('sha256', text);
}

/** A terminal is known by its journal's key, so one that is restored from a backup is still the same terminal. */
export function terminalIdOf(journalKey: string): string {
  return digestOf(`terminal ${journalKey}`).slice(0, 16);
}

/** Only the hub that issued a code knows its secret, and so can vouch for a certificate. */
export function certificateProof(secret: string, fingerprint: string): string {
  return createHmac('sha256', secret).update(`certificate ${fingerprint}`).digest('hex');
}

const [NONCE_BYTES, TAG_BYTES] = [12, 16];

export function encrypt(key: string, text: string): string {
  const nonce = randomBytes(NONCE_BYTES);
  const cipher = createCipheriv('aes-256-gcm', hash('sha256', key, 'buffer'), nonce);
  return Buffer.concat([nonce, cipher.update(text), cipher.final(), cipher.getAuthTag()]).toString('base64');
}

/** Null if another key encrypted the text. */
export function decrypt(key: string, sealed: string): string | null {
  const bytes = Buffer.from(sealed, 'base64');
  try {
    const decipher = createDecipheriv(
      'aes-256-gcm',
      hash('sha256', key, 'buffer'),
      bytes.subarray(0, NONCE_BYTES),
    );
    decipher.setAuthTag(bytes.subarray(-TAG_BYTES));
    return Buffer.concat([
      decipher.update(bytes.subarray(NONCE_BYTES, -TAG_BYTES)),
      decipher.final(),
    ]).toString();
  } catch {
    return null;
  }
}

/** A token for the hub's API, and the digest by which the hub knows it. */
export function drawApiToken(): { token: string; id: string } {
  const token = `guichet_${randomBytes(32).toString('hex')}`;
  return { token, id: digestOf(token) };
}

/** What the hub knows a web buyer by. */
export function digestOfEmail(address: string): string {
  return digestOf(address.trim().toLowerCase());
}
