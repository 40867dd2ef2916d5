import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { syncFolder } from './disk.ts';
import { errorCode, errorMessage, SetupError } from './setup-error.ts';

const sftpSchema = z
  .object({ password: z.string(), privateKey: z.string(), passphrase: z.string() })
  .partial();

export type SftpSecrets = z.infer<typeof sftpSchema>;

const keysSchema = z.looseObject({
  journal: z.string().min(1),
  tickets: z.string().min(1),
  /** A paired terminal's credential at the hub, and the key that encrypts its copies of the site's secrets. */
  site: z.object({ credential: z.string(), seal: z.string() }).optional(),
  ancv: z.string().optional(),
  sftp: sftpSchema.optional(),
  mail: z.string().optional(),
  lyra: z
    .partialRecord(
      z.enum(['TEST', 'PRODUCTION']),
      z.object({ formKey: z.string(), restPassword: z.string() }).partial(),
    )
    .optional(),
});

/** Keys stay out of the database, so that a copy of it can neither call a provider nor sign a journal. */
export type Keys = z.infer<typeof keysSchema>;

const fileSchema = z.union([
  z.object({ version: z.literal(1), keys: keysSchema }),
  z.object({ version: z.literal(1), sealed: z.base64(), sealedBy: z.string().optional() }),
]);

/** The operating system's key store. Only the desktop application has one. */
export interface Keychain {
  /** Each Linux desktop has a store of its own, which cannot open what another has sealed. */
  name: string;
  /** Encrypts a text. Returns null where sealing would protect nothing. */
  seal(text: string): Promise<Buffer | null>;
  /** Rejects with `KeychainLocked` if the store stays locked. */
  unseal(sealed: Buffer): Promise<{ text: string; wasProtected: boolean }>;
}

export class KeychainNeeded extends SetupError {
  constructor(path: string) {
    super(
      `${path} is sealed by the system’s keychain, which only the installed application can open. Run this command through it, or set GUICHET_APP to its path.`,
    );
  }
}

export class KeychainLocked extends SetupError {
  constructor() {
    super('The system’s keychain is locked. Unlock it, then try again: nothing is damaged.');
  }
}

/** The keys are sound, and out of this session's reach. */
class SealedElsewhere extends SetupError {
  constructor(path: string, sealedBy: string, here: string) {
    super(
      `${path} was sealed by ${sealedBy}, and this session has ${here}. Nothing is damaged: open Guichet under the desktop that sealed it. If that desktop is gone for good, rename the file, and Guichet will take the keys from a backup.`,
      { problem: { code: 'sealed-elsewhere', detail: '' } },
    );
  }
}

/** The name of a session's keychain where there is none. */
export const NO_KEYCHAIN = 'no keychain';

/** The file is spoiled, or the keychain that sealed it is gone. */
export class DamagedKeys extends SetupError {
  readonly state: string;

  constructor(path: string, state: string) {
    super(`${path} is ${state}.`);
    this.state = state;
  }
}

/** Null when the folder has no key file. */
export async function readKeys(
  folder: string,
  keychain: Keychain | null,
): Promise<{ keys: Keys; sealed: boolean } | null> {
  const path = keysPath(folder);
  try {
    const file = fileSchema.parse(JSON.parse(readFileSync(path, 'utf8')));
    if ('keys' in file) return { keys: file.keys, sealed: false };
    if (!keychain) throw new KeychainNeeded(path);
    const { text, wasProtected } = await keychain
      .unseal(Buffer.from(file.sealed, 'base64'))
      .catch((error) => {
        // Version 0.1 did not note which keychain sealed the file.
        const { sealedBy = keychain.name === NO_KEYCHAIN ? 'a desktop’s keychain' : keychain.name } = file;
        throw sealedBy === keychain.name ? error : new SealedElsewhere(path, sealedBy, keychain.name);
      });
    return { keys: keysSchema.parse(JSON.parse(text)), sealed: wasProtected };
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return null;
    if (error instanceof SetupError) throw error;
    // The system's refusal to read the file says nothing against its content.
    if (/^E[A-Z]+$/.test(errorCode(error)) && errorCode(error) !== 'EIO')
      throw new SetupError(`${path} cannot be read (${errorMessage(error)}).`);
    // A parser's message would quote the file, keys included.
    const unparsed = error instanceof SyntaxError || error instanceof z.ZodError;
    throw new DamagedKeys(path, unparsed ? 'damaged' : `unreadable (${errorMessage(error)})`);
  }
}

/** Seals keys that lie in the clear. Returns false, and writes nothing, where sealing would protect nothing. */
export async function sealKeys(folder: string, keys: Keys, keychain: Keychain | null): Promise<boolean> {
  const sealed = await keychain?.seal(JSON.stringify(keys));
  if (sealed) replaceFile(folder, { sealed: sealed.toString('base64'), sealedBy: keychain?.name });
  return Boolean(sealed);
}

export async function writeKeys(folder: string, keys: Keys, keychain: Keychain | null): Promise<void> {
  if (!(await sealKeys(folder, keys, keychain))) replaceFile(folder, { keys });
}

/** Replaces the file whole or not at all, even if the power fails. */
function replaceFile(folder: string, content: object): void {
  const draft = `${keysPath(folder)}.new`;
  writeFileSync(draft, JSON.stringify({ version: 1, ...content }), { mode: 0o600, flush: true });
  renameSync(draft, keysPath(folder));
  syncFolder(folder);
}

export function keysPath(folder: string): string {
  return join(folder, 'keys.json');
}

export function secretsIn({ journal, tickets, ancv, mail, site, sftp = {}, lyra = {} }: Keys): string[] {
  const grouped = [site ?? {}, sftp, ...Object.values(lyra)].flatMap(Object.values);
  return [journal, tickets, ancv, mail, ...grouped].filter(Boolean);
}
