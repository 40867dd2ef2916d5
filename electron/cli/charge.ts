import { parseBeneficiary } from '../../shared/beneficiary.ts';
import type { Offer } from '../../shared/contract/commands.ts';
import { formatMoney, parseMoney, parsePercent } from '../../shared/money.ts';
import { CASH_LIMIT, isUnsettled } from '../../shared/payment.ts';
import type { Line } from '../../shared/pricing.ts';
import { oneLine } from '../../shared/text.ts';
import { type App, createApp } from '../app.ts';
import { pay } from '../sales/checkout.ts';
import { loadSale, openSale, type Sale, saleByReference } from '../sales/sales.ts';
import { openDataFolder } from '../settings/data-folder.ts';
import { requireVatRate, type Settings } from '../settings/settings.ts';
import { awaitOutcome, awaitReceipt } from './charge-progress.ts';
import { dataFolderOf, EXIT, type Exit, type Invocation, UsageError } from './invocation.ts';

export const CHARGE_METHODS = ['ancv-qr', 'ancv-id', 'card-link', 'card-terminal', 'cash'] as const;

export interface ChargeOptions {
  ref: string;
  method: (typeof CHARGE_METHODS)[number];
  beneficiary?: string;
  vat?: string;
  print?: boolean;
}

/** ANCV's limit on an order's id. */
const REFERENCE_MAX_LENGTH = 64;

/** The reference makes it safe to run again: it resumes, else pays what remains, else only reports. */
export async function charge(invocation: Invocation, total: string, options: ChargeOptions): Promise<Exit> {
  const reference = oneLine(options.ref);
  if (reference === '' || reference.length > REFERENCE_MAX_LENGTH) {
    throw new UsageError(`--ref must have 1 to ${REFERENCE_MAX_LENGTH} characters.`);
  }
  if (options.beneficiary !== undefined) {
    if (options.method !== 'ancv-id') throw new UsageError('--beneficiary goes with --method ancv-id.');
    parseBeneficiary(options.beneficiary);
  }

  using folder = await openDataFolder(dataFolderOf(invocation), 'write', invocation.platform.keychain);
  const { settings, store } = folder;
  const line = lineOf(settings, total, options.vat);
  const print = options.print === true && settings.printer !== undefined;
  if (options.print && !print)
    invocation.progress('Warning: no printer is set up, so nothing will be printed.');

  const app = createApp(folder, {
    operator: 'Ligne de commande',
    duty: print ? 'printing-command' : 'command',
  });
  try {
    const saleId = store.write(() => startOrResume(invocation, app, reference, line, options));
    await awaitOutcome(invocation, app, { saleId, folder: folder.path, print });
    if (print) await awaitReceipt(invocation, app, saleId);
    return report(invocation, settings, loadSale(store, saleId));
  } finally {
    await app.close();
  }
}

function lineOf(settings: Settings, total: string, vat: string | undefined): Line {
  const unitPrice = parseMoney(total, settings.shop.currency);
  if (unitPrice === 0) throw new UsageError('The total must be more than zero.');
  const vatRate = vat === undefined ? settings.defaultVatRate : parsePercent(vat);
  requireVatRate(settings, vatRate);
  return {
    id: 1,
    sku: null,
    name: 'Montant libre',
    unitPrice,
    quantity: 1,
    vatRate,
    ancvEligible: true,
    discount: null,
  };
}

function startOrResume(
  invocation: Invocation,
  app: App,
  reference: string,
  line: Line,
  options: ChargeOptions,
): string {
  const { core } = app;
  const sale =
    saleByReference(core.store, reference) ??
    loadSale(core.store, openSale(core, 'command-line', { lines: [line], discount: null }, reference));
  const { currency } = core.settings.shop;
  if (sale.basket.total !== line.unitPrice) {
    const total = formatMoney(sale.basket.total, currency, 'en');
    throw new UsageError(
      `The reference ${reference} is already that of a sale with another total: ${total}.`,
    );
  }
  if (sale.status === 'abandoned')
    invocation.progress('This sale was abandoned at the till. Use another reference.');
  else if (sale.awaited) invocation.progress('Resuming the payment that was under way.');
  else if (sale.status === 'open') {
    if (options.method === 'cash' && currency === 'EUR' && sale.remaining > CASH_LIMIT) {
      invocation.progress('Warning: a French tax resident may not pay more than €1,000 in cash.');
    }
    pay(core, app.payments, sale, offerOf(options, sale));
  }
  return sale.id;
}

function offerOf({ method, beneficiary }: ChargeOptions, sale: Sale): Offer {
  switch (method) {
    case 'ancv-qr':
      return { method };
    case 'ancv-id':
      if (beneficiary === undefined) throw new UsageError('--method ancv-id needs --beneficiary.');
      return { method, beneficiary };
    case 'cash':
      return { method, handed: sale.remaining, nonResident: true };
    case 'card-link':
    case 'card-terminal':
      throw new UsageError('This version takes no cards.');
  }
}

function statusOf(sale: Sale): 'paid' | 'partial' | 'failed' | 'unknown' {
  if (sale.status === 'completed') return 'paid';
  if (sale.attempts.some((attempt) => isUnsettled(attempt.state))) return 'unknown';
  return sale.tenders.length > 0 ? 'partial' : 'failed';
}

function report(invocation: Invocation, { shop }: Settings, sale: Sale): Exit {
  const { reference: ref, remaining } = sale;
  const { total } = sale.basket;
  const [status, paid] = [statusOf(sale), total - remaining];
  const money = (amount: number): string => formatMoney(amount, shop.currency, 'en');
  const rest = remaining > 0 ? ` Reste dû: ${money(remaining)}.` : '';
  invocation.report(
    { ref, status, total, paid, remaining },
    `${ref}: ${status}. ${money(paid)} of ${money(total)} received.${rest}`,
  );
  return status === 'paid' ? EXIT.success : EXIT.negative;
}
