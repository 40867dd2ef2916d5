import { maskBeneficiary } from '../../shared/beneficiary.ts';
import type {
  AttemptView,
  ParkedSale,
  SaleView,
  TerminalView,
  TillView,
} from '../../shared/contract/views.ts';
import { sum } from '../../shared/money.ts';
import { type AttemptState, changeOn } from '../../shared/payment.ts';
import type { Core } from '../core.ts';
import type { Attempt } from '../payments/attempts.ts';
import { isAwaited } from '../payments/machine.ts';
import { otherWays } from '../refunds/refunds.ts';
import { summarise } from '../sales/basket.ts';
import { previewReceipt } from '../sales/receipts.ts';
import { loadSale, type Sale, unfinishedSales } from '../sales/sales.ts';
import { environmentOf } from '../settings/settings.ts';
import { readScreen } from './screen.ts';

export function terminalView(core: Core, categories: string[], simulatorUrl: string | null): TerminalView {
  const { settings, operator, methods } = core;
  const { shop, terminalId, vatRates, defaultVatRate } = settings;
  return {
    shop,
    terminalId,
    operator,
    environment: environmentOf(settings),
    vatRates,
    defaultVatRate,
    methods,
    instalments: settings.lyra?.instalments ?? null,
    otherWays: otherWays(core),
    hasDrawer: settings.printer?.drawer ?? false,
    categories,
    simulatorUrl,
  };
}

export function tillView(core: Core): TillView {
  const { language, panel, saleId, selectedLineId, scanProblem, dismissedAttemptId } = readScreen(core);
  const sale = saleId === null ? null : saleView(core, loadSale(core.store, saleId), dismissedAttemptId);
  return { language, panel, sale, selectedLineId, scanProblem };
}

function saleView(core: Core, sale: Sale, dismissedAttemptId: string | null): SaleView {
  const { id, reference, basket, tenders, remaining, eligibleRemaining, number } = sale;
  const last = sale.attempts.at(-1);
  const attempt = last && last.id !== dismissedAttemptId ? attemptView(last) : null;
  const completion =
    number === null
      ? null
      : {
          number,
          change: sum(tenders.map(changeOn)),
          receipt: previewReceipt(core, sale),
          printed: sale.prints > 0,
        };
  return { id, reference, basket, tenders, remaining, eligibleRemaining, attempt, completion };
}

/** To the cashier, a page that the customer walked away from has failed, although it is still being watched. */
function attemptView(attempt: Attempt): AttemptView | null {
  const { id, method, asked, notes, beneficiary, withdrawal } = attempt;
  if (withdrawal && (withdrawal.cause === undefined || attempt.state.status === 'paid')) return null;
  const state: AttemptState = withdrawal?.cause
    ? { status: 'failed', reason: withdrawal.cause }
    : attempt.state;
  const qrPngBase64 = isAwaited(attempt) ? (notes.qrPngBase64 ?? null) : null;
  return { id, method, asked, state, qrPngBase64, payer: beneficiary && maskBeneficiary(beneficiary) };
}

export function parkedView(core: Core): ParkedSale[] {
  return unfinishedSales(core.store, readScreen(core).saleId).map(
    ({ id, reference, createdAt, basket, remaining }) => {
      const summary = summarise(basket);
      return { id, reference, createdAt, summary, total: basket.total, paid: basket.total - remaining };
    },
  );
}
