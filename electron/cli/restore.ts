import { restoreBackup } from '../safekeeping/restore.ts';
import { dataFolderOf, EXIT, type Exit, type Invocation } from './invocation.ts';

export async function restore(invocation: Invocation, file: string): Promise<Exit> {
  const data = dataFolderOf(invocation);
  const { terminalId, rows, ...backup } = await restoreBackup(file, data, invocation.platform.keychain);
  const madeAt = new Date(backup.madeAt).toISOString();
  invocation.report(
    { data, terminalId, madeAt, rows },
    `Terminal ${terminalId} is restored in ${data}, as it was at ${madeAt}. A backup holds no provider’s key: enter them in the settings.`,
  );
  return EXIT.success;
}
