import type { Way } from '../../../shared/means.ts';
import { formatMoney, sum } from '../../../shared/money.ts';
import type { RefundPlan } from '../../../shared/refund.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { oneLine } from '../../../shared/text.ts';
import type { App } from '../../app/app.ts';
import { openDataFolder } from '../../office/set-up/data-folder.ts';
import { attemptsOf } from '../../payments/attempts.ts';
import { giveBacksOf } from '../../payments/give-backs.ts';
import type { Store } from '../../platform/store/store.ts';
import { saleByReference } from '../../selling/sales/sales.ts';
import { HUB_PATIENCE_MS } from '../../site/link.ts';
import { createFollower, openMoney } from './charge-progress.ts';
import { dataFolderOf, EXIT, type Exit, type Invocation } from './invocation.ts';
import { causeOf, withApp } from './one-command.ts';

/** This terminal's own sale comes first, since scripts on two terminals may have chosen the same reference. */
async function saleNamed({ core, site }: App, reference: string): Promise<string> {
  const known = saleByReference(core.store, reference);
  if (known?.status === 'completed') return known.id;
  const found = (await site?.ask('sale.named', { reference }, { timeoutMs: HUB_PATIENCE_MS })) ?? [];
  if (found.length > 1)
    throw new Error('Several terminals have a sale of this reference. Refund it on its own.');
  if (!found[0]) throw new Error('No completed sale has this reference.');
  return found[0].saleId;
}

async function obeyed<Value>(app: App, name: string, input: object): Promise<Value> {
  const reply = await app.call('manager', { name, input });
  if (!reply.ok) throw new Refusal(reply.problem.code, reply.problem.detail);
  return reply.value as Value;
}

async function refundTheRest(app: App, saleId: string, otherWay: Way | undefined): Promise<void> {
  const { refundable, earlierRefunds } = await obeyed<RefundPlan>(app, 'refund.plan', { saleId, lines: [] });
  const lines = refundable.filter(({ quantity }) => quantity > 0);
  if (lines.length === 0) throw new Error('This sale has already been refunded.');
  await obeyed(app, 'refund.make', { saleId, lines, earlierRefunds, otherWay });
}

/** What this terminal's own refunds of a sale have really returned. */
function returnedHere(store: Store, saleId: string): number {
  const returned = attemptsOf(store, saleId)
    .flatMap(({ id }) => giveBacksOf(store, id))
    .filter(({ refundId, status }) => refundId !== null && (status === 'done' || status === 'manual'));
  return sum(returned.map(({ amount }) => amount));
}

/** Running it again is safe: it only waits for the money that an earlier run left on its way. */
export async function refund(
  invocation: Invocation,
  typed: string,
  options: { otherWay?: Way },
): Promise<Exit> {
  const ref = oneLine(typed);
  using folder = await openDataFolder(dataFolderOf(invocation), 'write', invocation.platform.keychain);
  const { store, settings, path } = folder;
  const known = saleByReference(store, ref);
  const before = known ? returnedHere(store, known.id) : 0;

  return await withApp(invocation, folder, async (app) => {
    let saleId: string | undefined;
    let error: string | undefined;
    try {
      saleId = await saleNamed(app, ref);
      await refundTheRest(app, saleId, options.otherWay);
    } catch (cause) {
      error = causeOf(cause);
    }
    if (saleId && openMoney(store, saleId).length > 0)
      await createFollower(invocation, app, path, false).settle(saleId);
    const refunded = saleId ? returnedHere(store, saleId) - before : 0;
    if (saleId && openMoney(store, saleId).length > 0)
      error = 'Some money has not gone back yet. Run the same command again, or start the till.';
    else if (refunded > 0) error = undefined;
    if (error) invocation.progress(error);
    invocation.report(
      { ref, refunded, error },
      `${ref}: ${formatMoney(refunded, settings.shop.currency, 'en')} refunded.`,
    );
    return error ? EXIT.negative : EXIT.success;
  });
}
