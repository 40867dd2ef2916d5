import type { Loss, RestorePlan } from '../../../shared/contract/recovery.ts';
import { formatMoney } from '../../../shared/money.ts';
import { HUB_KEEPER } from '../../app/hub-keeper.ts';
import { recover } from '../../office/backups/restore.ts';
import { systemClock } from '../../platform/system/clock.ts';
import { SetupError } from '../../platform/system/setup-error.ts';
import { dataFolderOf, EXIT, type Exit, type Invocation } from './invocation.ts';

function describeSales({ count, first, last, total, currency }: Extract<Loss, { kind: 'sales' }>): string {
  const sales = count === 1 ? `1 sale (receipt ${first}` : `${count} sales (receipts ${first} to ${last}`;
  return `This backup lacks ${sales}, ${formatMoney(total, currency, 'en')}) that the damaged database still shows.`;
}

export async function restore(
  invocation: Invocation,
  file: string,
  { acceptLoss = false }: { acceptLoss?: boolean } = {},
): Promise<Exit> {
  const data = dataFolderOf(invocation);
  function approve({ loss }: RestorePlan): void {
    if (loss.kind !== 'sales') return;
    if (!acceptLoss)
      throw new SetupError(
        `${describeSales(loss)} Nothing was changed. To restore it anyway, add --accept-loss.`,
      );
    invocation.progress(describeSales(loss));
  }
  const { keychain } = invocation.platform;
  const restored = await recover({
    file,
    path: data,
    keychain,
    clock: systemClock,
    hub: HUB_KEEPER,
    approve,
  });
  const { terminalId, rows, keptDatabase, wasSound, hub, aside } = restored;
  const madeAt = new Date(restored.madeAt).toISOString();
  const terminal = keptDatabase
    ? `Terminal ${terminalId} has its keys again in ${data}. Its database and all its sales were kept.`
    : `Terminal ${terminalId} is restored in ${data}, as it was at ${madeAt}. Later sales are not in it.`;
  const sentences = [
    wasSound ? `Terminal ${terminalId} is sound, and was kept.` : terminal,
    hub &&
      'The site’s hub is restored. Serve it at its former address: its terminals then give it what it lacks.',
    aside && `The damaged files are in ${aside}.`,
    !wasSound && 'A backup holds no provider’s key: guichet doctor names those to enter in the settings.',
  ];
  invocation.report(
    { data, terminalId, madeAt, rows, ...(hub && { hub }) },
    sentences.filter(Boolean).join(' '),
  );
  return EXIT.success;
}
