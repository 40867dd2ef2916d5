import { maskBeneficiary } from '../../shared/beneficiary.ts';
import type {
  AttemptView,
  ParkedSale,
  SaleView,
  TerminalView,
  TillView,
} from '../../shared/contract/views.ts';
import { sum } from '../../shared/money.ts';
import { changeOn } from '../../shared/payment.ts';
import type { Core } from '../core.ts';
import type { Attempt } from '../payments/attempts.ts';
import { isAwaited } from '../payments/machine.ts';
import { methodsOf } from '../sales/checkout.ts';
import { previewReceipt } from '../sales/receipts.ts';
import { loadSale, type Sale, unfinishedSales } from '../sales/sales.ts';
import { environmentOf } from '../settings/settings.ts';
import { readScreen } from './screen.ts';

const SUMMARY_LINES = 3;

export function terminalView(
  { settings, operator }: Core,
  categories: string[],
  simulatorUrl: string | null,
): TerminalView {
  const { shop, terminalId, vatRates, defaultVatRate } = settings;
  const environment = environmentOf(settings);
  const methods = methodsOf(settings);
  const hasDrawer = settings.printer?.drawer ?? false;
  return {
    shop,
    terminalId,
    operator,
    environment,
    vatRates,
    defaultVatRate,
    methods,
    hasDrawer,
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
  const attempt = last && !last.withdrawal && last.id !== dismissedAttemptId ? attemptView(last) : null;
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

function attemptView(attempt: Attempt): AttemptView {
  const { id, method, asked, state, notes, beneficiary } = attempt;
  const qrPngBase64 = isAwaited(attempt) ? (notes.qrPngBase64 ?? null) : null;
  return { id, method, asked, state, qrPngBase64, payer: beneficiary && maskBeneficiary(beneficiary) };
}

export function parkedView(core: Core): ParkedSale[] {
  return unfinishedSales(core.store, readScreen(core).saleId).map(
    ({ id, reference, createdAt, basket, remaining }) => {
      const items = basket.lines.slice(0, SUMMARY_LINES).map((line) => `${line.quantity} × ${line.name}`);
      const summary = items.join(', ') + (basket.lines.length > SUMMARY_LINES ? '…' : '');
      return { id, reference, createdAt, summary, total: basket.total, paid: basket.total - remaining };
    },
  );
}
