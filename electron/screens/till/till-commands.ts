import { QUANTITY_MAX } from '../../../shared/pricing.ts';
import type { Product } from '../../../shared/product.ts';
import { readReceiptCode } from '../../../shared/receipt-code.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { isPrintedCode } from '../../../shared/scan/badge-code.ts';
import { readScan } from '../../../shared/scan/read-scan.ts';
import { tillEnvironment } from '../../books/day/day.ts';
import type { Payments } from '../../payments/payments.ts';
import type { Core, Topic } from '../../platform/core/core.ts';
import { findBadge, hasBadges } from '../../selling/badges/reading.ts';
import { productByBarcode } from '../../selling/catalog/products.ts';
import { holderOfPass } from '../../selling/memberships/holders.ts';
import { showsUnscannedQr } from '../../selling/sales/checkout.ts';
import { knownPromotion } from '../../selling/sales/promotions.ts';
import { requireUnpaid } from '../../selling/sales/sales.ts';
import { PlacesMissing } from '../../selling/slots/places.ts';
import { claimedId, looksLikeTicket } from '../../selling/tickets/code.ts';
import type { SiteLink } from '../../site/link.ts';
import { addProduct, setPromotion, welcomeHolder } from './basket-commands.ts';
import { payAtTill } from './sale-commands.ts';
import { changeScreen, NO_SALE, readScreen, saleInHand } from './screen.ts';

/** A beneficiary's code starts a payment, from any panel. So does a badge, once the customer is paying.
 * A receipt, a ticket or a badge is otherwise shown, and anything else is looked for in the catalogue. */
function obeyScan(
  core: Core,
  payments: Payments,
  text: string,
  { onLookup, onPromotion }: Record<'onLookup' | 'onPromotion', (code: string) => void>,
): void {
  const scan = readScan(text);
  const sale = saleInHand(core);
  function show(code: string, customerId: string | null | undefined): void {
    onLookup(code);
    welcomeHolder(core, customerId);
  }

  if (scan.kind === 'beneficiary') {
    if (!sale) throw new Refusal('basket-empty');
    payAtTill(core, payments, sale, { method: 'ancv-id', beneficiary: scan.id });
  } else if (sale && readScreen(core).panel === 'own') {
    // The panel takes it as a piece's reference.
    onLookup(scan.text);
  } else if (readReceiptCode(scan.text) !== null && !productByBarcode(core.store, scan.readings)) {
    onLookup(scan.text);
  } else if (sale?.awaited && showsUnscannedQr(sale.awaited)) {
    // An account number that was pasted, or typed very fast, looks like a scan.
    if (!/^\d{11}$|@/.test(scan.text)) throw new Refusal('not-a-beneficiary-code', scan.text);
    payAtTill(core, payments, sale, { method: 'ancv-id', beneficiary: scan.text });
  } else {
    const product = productByBarcode(core.store, scan.readings);
    const isBadge = (): boolean =>
      (hasBadges(core) && isPrintedCode(scan.text)) ||
      !!findBadge(core, { text, environment: tillEnvironment(core) });
    if (product) addScanned(core, product);
    else if (looksLikeTicket(scan.text)) show(scan.text, holderOfPass(core.store, claimedId(scan.text)));
    else if (!isBadge() && knownPromotion(core, scan.text)) onPromotion(scan.text);
    else if (!isBadge()) throw new Refusal('barcode-unknown', scan.text);
    else if (sale && readScreen(core).panel === 'methods')
      payAtTill(core, payments, sale, { method: 'balance', code: text });
    else show(scan.text, findBadge(core, { text, environment: tillEnvironment(core) })?.purse.customerId);
  }
}

function addScanned(core: Core, product: Product): void {
  try {
    addProduct(core, product);
  } catch (error) {
    // The product is noted, so that a manager's PIN can add it with no second scan.
    if (error instanceof Refusal) changeScreen(core, { refusedSku: product.sku });
    throw error;
  }
}

export function tillCommands(
  core: Core,
  payments: Payments,
  site: SiteLink | null,
  onLookup: (code: string) => void,
): Topic<'till'> {
  function onPromotion(code: string): void {
    setPromotion(core, site, code)
      .catch((error) => {
        if (!(error instanceof Refusal)) throw error;
        changeScreen(core, { scanProblem: error.problem });
      })
      .catch((error) => core.log.error({ err: error }, 'a scanned promotion code could not be applied'));
  }

  return {
    // A serial scanner has no window to answer to, so a scan's refusal is part of the screen.
    'till.scan'({ text }) {
      try {
        obeyScan(core, payments, text, { onLookup, onPromotion });
      } catch (error) {
        if (!(error instanceof Refusal) || error instanceof PlacesMissing) throw error;
        changeScreen(core, { scanProblem: error.problem });
      }
    },

    'till.type-quantity'({ digits }) {
      const quantity = digits === '' ? 0 : Number(`${readScreen(core).quantity ?? ''}${digits}`);
      if (quantity > QUANTITY_MAX) throw new Refusal('quantity-invalid', String(QUANTITY_MAX));
      changeScreen(core, { quantity: quantity || null });
    },

    'till.dismiss-scan-problem': () => void changeScreen(core, { scanProblem: null }),

    'till.show'({ panel, tender: tenderId }) {
      const sale = saleInHand(core);
      if (!sale || sale.basket.lines.length === 0) throw new Refusal('basket-empty');
      if (sale.awaited) throw new Refusal('payment-in-progress');
      if (panel !== 'basket') return void changeScreen(core, { panel, tenderId, scanProblem: null });
      requireUnpaid(sale);
      changeScreen(core, { panel, scanProblem: null, dismissedAttemptId: sale.attempts.at(-1)?.id ?? null });
    },

    'till.select-line': ({ lineId }) => void changeScreen(core, { selectedLineId: lineId }),

    'till.set-language': ({ language }) => void changeScreen(core, { language }),

    'till.next-customer'() {
      if (!saleInHand(core)) changeScreen(core, NO_SALE);
    },
  };
}
