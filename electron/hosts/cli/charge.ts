import { parseBeneficiary } from '../../../shared/beneficiary.ts';
import type { Offer } from '../../../shared/contract/commands.ts';
import { REMOTE_METHODS } from '../../../shared/means.ts';
import { formatMoney, parseMoney, parsePercent } from '../../../shared/money.ts';
import { CASH_LIMIT } from '../../../shared/payment.ts';
import type { Basket, Line } from '../../../shared/pricing.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { oneLine } from '../../../shared/text.ts';
import type { App } from '../../app/app.ts';
import { currentDay } from '../../books/day/day.ts';
import { openDataFolder } from '../../office/set-up/data-folder.ts';
import type { Core } from '../../platform/core/core.ts';
import { environmentOf, requireVatRate, type Settings } from '../../platform/settings/settings.ts';
import { errorMessage, SetupError } from '../../platform/system/setup-error.ts';
import { type ClearedOffer, pay } from '../../selling/sales/checkout.ts';
import { completeWithPlaces } from '../../selling/sales/completion.ts';
import { holderOf, releaseUses, withUse } from '../../selling/sales/promotions.ts';
import { lastCompleted, loadSale, openSale, type Sale, saleByReference } from '../../selling/sales/sales.ts';
import { securing } from '../../selling/slots/securing.ts';
import { withClaim } from '../../selling/tenders/references.ts';
import { awaitReceipt, createFollower, openMoney } from './charge-progress.ts';
import { type Extras, isTurnedAway, report, reportUnopened } from './charge-report.ts';
import { hasTaken, ownOfferOf, readTenderOrder } from './charge-tender.ts';
import { describeClock, MEND_CLOCK } from './charge-wording.ts';
import { dataFolderOf, type Exit, type Invocation, UsageError } from './invocation.ts';
import { causeOf, withApp } from './one-command.ts';

export interface ChargeOptions {
  ref: string;
  /** A built-in method, or the id of one of the merchant's tenders. */
  method: string;
  piece?: string[];
  beneficiary?: string;
  vat?: string;
  print?: boolean;
}

/** ANCV's limit on an order's id. */
const REFERENCE_MAX_LENGTH = 64;

/** What a command sells. */
export interface Order {
  /** The basket of a new sale. It is made after the exchange with the hub, and so at the site's prices. */
  basket(core: Core): Basket;
  /** How a sale of the same reference differs from this order, such as `total: €12.00`. Null if it does not. */
  differenceFrom(sale: Sale, core: Core): string | null;
  extras?(sale: Sale, core: Core): Extras;
}

export async function charge(invocation: Invocation, total: string, options: ChargeOptions): Promise<Exit> {
  return takePayment(invocation, options, {
    basket: ({ settings }) => ({ lines: [lineOf(settings, total, options.vat)], discount: null }),
    differenceFrom({ basket }, { settings }) {
      const { unitPrice, vatRate } = lineOf(settings, total, options.vat);
      if (basket.total !== unitPrice)
        return `total: ${formatMoney(basket.total, settings.shop.currency, 'en')}`;
      return options.vat !== undefined &&
        !settings.shop.vatExemption &&
        basket.lines.some((line) => line.vatRate !== vatRate)
        ? 'VAT rate'
        : null;
    },
  });
}

/** Running a command again with the same reference is safe: it resumes, pays the rest, or only reports. */
export async function takePayment(
  invocation: Invocation,
  options: ChargeOptions,
  order: Order,
): Promise<Exit> {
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
  const print = options.print === true && settings.printer !== undefined;
  if (options.print && !print)
    invocation.progress('Warning: no printer is set up, so nothing will be printed.');

  async function run(app: App): Promise<Exit> {
    const { core } = app;
    const tender = readTenderOrder(core, options.method, options.piece);
    const known = saleByReference(store, reference);
    if (known) requireSameSale(core, known, order);
    const basket = known?.basket ?? order.basket(core);
    if (core.isDiskFull())
      throw new SetupError(`The disk that holds ${folder.path} is nearly full. Nothing was charged.`);
    const follower = createFollower(invocation, app, folder.path, print);
    if (known?.status !== 'completed') await requireTrustedDate(app, options);
    await app
      .listen()
      .catch((error) =>
        invocation.progress(`Warning: no notification will be received. ${errorMessage(error)}`),
      );
    // An earlier run's money comes first: nothing new is asked for while any is in doubt, or owed back.
    if (known) await follower.settle(known.id);
    const clear =
      !known || (!known.awaited && openMoney(store, known.id).length === 0 && !follower.stopped());
    const pays = clear && !(known && tender && hasTaken(known, tender));
    const commit = (cleared: boolean): string =>
      store.write(() => {
        const id = known?.id ?? openSale(core, 'command-line', basket, reference);
        const sale = loadSale(store, id);
        const offer = (): ClearedOffer =>
          tender ? { ...ownOfferOf(core, sale, tender), cleared } : offerOf(options, sale);
        if (pays || (clear && sale.remaining === 0)) payTheRest(invocation, app, sale, offer);
        return id;
      });
    const claim = pays && (known?.status ?? 'open') === 'open' && tender?.claim;
    const start = (): string | Promise<string> =>
      claim ? withClaim(core, app.site, claim, commit) : commit(false);
    const holding = {
      holder: holderOf({ origin: 'command-line', reference }),
      environment: environmentOf(settings),
    };
    function isUnpaid(): boolean {
      const sale = saleByReference(store, reference);
      return !sale || (sale.status === 'open' && !sale.awaited && sale.tenders.length === 0);
    }
    // A script that has taken nothing may never be run again, so it keeps no use of a code.
    using _use = {
      [Symbol.dispose]: () => void (basket.promotion && isUnpaid() && releaseUses(store, holding.holder)),
    };
    let saleId: string;
    try {
      if (basket.promotion && clear && isUnpaid()) await withUse(core, app.site, holding, basket.promotion);
      saleId = await securing(core, app.site, start);
    } catch (error) {
      if (!isTurnedAway(error)) throw error;
      invocation.progress(causeOf(error));
      if (!known) return reportUnopened(invocation, reference, basket, error);
      saleId = known.id;
    }
    if (clear) await follower.settle(saleId);
    // The places of a sale that has failed are free again at once, and money that has found none goes back.
    if (core.queue.has('places', saleId)) {
      await core.queue.underWay('places', saleId);
      if (clear && loadSale(store, saleId).tenders.length === 0) await follower.settle(saleId);
    }
    if (print) await awaitReceipt(invocation, app, saleId);
    const ended = loadSale(store, saleId);
    return report(invocation, core, ended, order.extras?.(ended, core));
  }
  return await withApp(invocation, folder, run, print ? 'printing-command' : 'command');
}

/** The providers are asked the time by the first charge of each day, and by any that the journal casts doubt on. */
async function requireTrustedDate({ core, askTheTime }: App, { method }: ChargeOptions): Promise<void> {
  // A new terminal that takes cash has nothing to close, and calls nobody.
  const newDay =
    !currentDay(core) &&
    (REMOTE_METHODS.some((remote) => remote === method) || lastCompleted(core.store) !== null);
  if (newDay || core.timekeeper.doubt()) await askTheTime();
  const doubt = core.timekeeper.doubt();
  if (doubt?.wrong)
    throw new SetupError(`${describeClock(doubt, core.settings)} Nothing was charged. ${MEND_CLOCK}`);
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

function requireSameSale(core: Core, sale: Sale, order: Order): void {
  const { reference, environment, origin } = sale;
  const elsewhere = origin === 'elsewhere' ? 'terminal' : order.differenceFrom(sale, core);
  const difference = environment === environmentOf(core.settings) ? elsewhere : `environment: ${environment}`;
  if (difference)
    throw new UsageError(`The reference ${reference} is already that of a sale with another ${difference}.`);
}

function payTheRest(
  invocation: Invocation,
  { core, payments }: App,
  sale: Sale,
  offerOfRest: () => ClearedOffer,
): void {
  if (sale.status === 'abandoned')
    invocation.progress('This sale was abandoned at the till. Use another reference.');
  if (sale.status !== 'open') return;
  if (sale.remaining === 0) {
    completeWithPlaces(core, sale);
    return;
  }
  const offer = offerOfRest();
  if (offer.method === 'cash' && core.settings.shop.currency === 'EUR' && sale.remaining > CASH_LIMIT) {
    invocation.progress('Warning: a French tax resident may not pay more than €1,000 in cash.');
  }
  pay(core, payments, sale, offer);
}

function offerOf({ method, beneficiary }: ChargeOptions, sale: Sale): Offer {
  switch (method) {
    case 'ancv-qr':
    case 'card-link':
    case 'card-terminal':
      return { method };
    case 'ancv-id':
      if (beneficiary === undefined) throw new UsageError('--method ancv-id needs --beneficiary.');
      return { method, beneficiary };
    case 'cash':
      return { method, handed: sale.remaining, nonResident: true };
    default:
      throw new Refusal('method-not-set-up', method);
  }
}
