import { type BilledLine, type BilledPiece, reversed, vatOf } from '../invoicing/invoice.ts';
import { localTime } from '../moment.ts';
import { type Currency, DECIMALS, spread, WHOLE } from '../money.ts';
import { ON_ACCOUNT } from '../organisation.ts';
import type { VatTotal } from '../pricing.ts';
import { isGift } from '../purse.ts';
import type { RefundLine, RefundRecord } from '../refund.ts';
import type { SaleRecord } from '../sale-record.ts';
import { backOnAccountOf, natureOf, onAccountOf } from './row-breakdown.ts';

type Priced = Parameters<typeof natureOf>[0] &
  Pick<RefundLine, 'name' | 'quantity' | 'amount'> & { discount?: number };

/** A receipt stores its VAT by rate, so each rate's is spread over its lines. */
export function taxesOf<Line extends Pick<RefundLine, 'vatRate' | 'amount'>>(
  lines: Line[],
  totals: VatTotal[],
): Map<Line, number> {
  return new Map(
    totals.flatMap(({ rate, vat }) => {
      const atRate = lines.filter((line) => line.vatRate === rate);
      const shares = spread(
        vat,
        atRate.map(({ amount }) => amount),
      );
      return atRate.map((line, index) => [line, shares[index] ?? 0] as const);
    }),
  );
}

function billed(lines: Priced[], totals: VatTotal[]): BilledLine[] {
  const taxes = taxesOf(lines, totals);
  return lines.map((line) => {
    const { name, quantity, vatRate: rate, amount: total, discount = 0 } = line;
    const nature = isGift(line) ? 'gift' : natureOf(line);
    return { name, quantity, rate, total, base: total - (taxes.get(line) ?? 0), discount, nature };
  });
}

export function pieceOfSale(
  sale: Pick<SaleRecord, 'saleId' | 'reference' | 'basket' | 'tenders' | 'issuedAt' | 'shop'>,
  bookedOn: number,
): BilledPiece {
  const { saleId, reference, basket, tenders, issuedAt, shop } = sale;
  const order = tenders.find(({ proof }) => proof.own?.id === ON_ACCOUNT.id)?.proof.own?.pieces[0]?.reference;
  const lines = basket.lines.map((line) => ({
    ...line,
    amount: line.net,
    discount: line.unitPrice * line.quantity - line.net,
  }));
  return {
    ...{
      id: saleId,
      saleId,
      reference,
      bookedOn,
      group: basket.party?.name,
      booking: basket.party?.booking?.id,
    },
    day: basket.lines.find(({ visit }) => visit)?.visit?.day ?? localTime(issuedAt, shop.timeZone).day,
    order: order ?? basket.party?.booking?.order ?? '',
    lines: billed(lines, basket.vat),
    onAccount: onAccountOf(sale),
    business: basket.organisation !== undefined,
  };
}

/** A refund is listed under the day and the order of its sale. */
export function pieceOfRefund(refund: RefundRecord, bookedOn: number, sale: BilledPiece): BilledPiece {
  const piece = {
    ...sale,
    id: refund.refundId,
    bookedOn,
    lines: billed(refund.lines, refund.vat),
    onAccount: backOnAccountOf(refund),
  };
  return reversed({ pieces: [piece], drawn: [] }).pieces[0] as BilledPiece;
}

/**
 * Each receipt rounded its own VAT, so their sum strays from the rate. EN 16931's checks (BR-CO-17) allow less than one
 * unit of the currency, which takes some two hundred visits that all round the same way.
 */
export function isWithinTolerance(pieces: BilledPiece[], currency: Currency): boolean {
  return vatOf(pieces.flatMap(({ lines }) => lines)).every(
    ({ rate, base, vat }) =>
      Math.abs(vat - (base * rate) / WHOLE) < Math.max(1, 10 ** DECIMALS[currency] - 1),
  );
}
