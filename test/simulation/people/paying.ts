import { SECOND } from '../timeline.ts';
import { onTheCardPage, onThePhone } from './customers.ts';

export const LOOKS_MS = [0, 1100, 1100, 2000, 4000, 15 * SECOND, 40 * SECOND];

export const pause = (terminal, ms) => (ms > 2000 ? terminal.doze(ms) : terminal.wait(ms));

export function isUnderWay(attempt) {
  return ['pending', 'unknown'].includes(attempt?.state.status);
}

/** Null until the screen shows something that the customer can act on. */
async function present(world, terminal, account, { id: saleId, attempt, reference }) {
  const { id, method, qrPngBase64 } = attempt;
  const { buyer } = world.lyra;
  if (method === 'card-terminal') return world.random.chance(0.03) ? { beforeCancelling() {} } : {};
  if (method === 'card-form') {
    const fields = await terminal.openForm(id);
    const comeBack = (success) => void terminal.returnFromForm(id, success);
    return fields ? onTheCardPage(world, () => buyer.openForm(fields), comeBack) : { lingers: true };
  }
  if (method !== 'ancv-id' && !qrPngBase64) return null;
  if (method === 'card-link')
    return onTheCardPage(world, () => buyer.openLink(world.witness.lastLinkOf(saleId)));
  return onThePhone(world, account, attempt, reference);
}

/** Stays with the payment on screen until it ends or `cancel` is pressed. `look` gives the sale as it is shown. */
export async function attendPayment(world, terminal, { account, look, cancel }) {
  let customer = null;
  let sale = null;
  for (const pauseMs of LOOKS_MS) {
    await pause(terminal, pauseMs);
    sale = await look();
    if (!isUnderWay(sale?.attempt)) return sale;
    customer ??= await present(world, terminal, account, sale);
    if (customer?.beforeCancelling || (customer?.lingers && world.random.chance(0.3))) break;
    if (sale.attempt.state.needsManager || world.random.chance(0.01)) break;
  }
  customer?.beforeCancelling?.();
  await cancel(sale);
  return look();
}
