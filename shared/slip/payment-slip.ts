import { TEXTS } from '../language.ts';
import { isCard, type Method, wordingKindOf } from '../means.ts';
import { formatMoment } from '../moment.ts';
import { formatMoney } from '../money.ts';
import type { Environment, Shop } from '../sale-record.ts';
import { heading } from './heading.ts';
import { type Block, centred } from './layout.ts';

export interface PaymentRequest {
  method: Method;
  reference: string;
  amount: number;
  qrPngBase64: string;
  expiresAt: number;
}

/** A payment's QR code on paper, for a customer who cannot see the till's screen. */
export function paymentSlip(shop: Shop, environment: Environment, request: PaymentRequest): Block[] {
  return [
    ...heading(shop, environment),
    centred(TEXTS.fr.takings.ways[request.method], 'bold'),
    centred(formatMoney(request.amount, shop.currency), 'large'),
    { kind: 'gap' },
    { kind: 'image', pngBase64: request.qrPngBase64 },
    { kind: 'gap' },
    centred(
      isCard(request.method)
        ? 'Scannez ce QR Code avec votre téléphone pour payer par carte'
        : TEXTS.fr.till.byMoney[wordingKindOf(request.method)].scan,
    ),
    { kind: 'gap' },
    centred(`Valable jusqu’au ${formatMoment(request.expiresAt, shop.timeZone)}`),
    centred(`Réf. ${request.reference}`),
    centred('Ce bon n’est pas un reçu.'),
  ];
}
