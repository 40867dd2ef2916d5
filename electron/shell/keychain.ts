import { safeStorage } from 'electron';
import type { Keychain } from '../system/keys.ts';

/** Call it once the application is ready. Null where sealing would protect nothing. */
export async function systemKeychain(): Promise<Keychain | null> {
  // With no keyring, Linux "encrypts" with a password that is written in Chromium's source.
  const pretends = process.platform === 'linux' && safeStorage.getSelectedStorageBackend() === 'basic_text';
  if (pretends || !(await safeStorage.isAsyncEncryptionAvailable())) return null;
  return {
    seal: (text) => safeStorage.encryptStringAsync(text),
    unseal: async (sealed) => (await safeStorage.decryptStringAsync(sealed)).result,
  };
}
