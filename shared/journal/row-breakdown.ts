import type { CustomerTakings, TariffTakings, Turnover } from '../breakdown.ts';
import { sum } from '../money.ts';
import { type Customer, ON_ACCOUNT } from '../organisation.ts';
import type { PricedBasket, VatTotal } from '../pricing.ts';
import { isGift } from '../purse.ts';
import type { RefundLine, RefundRecord } from '../refund.ts';
import type { SaleRecord } from '../sale-record.ts';
import type { Takings } from '../takings.ts';
import type { Serials } from '../ticket.ts';

type Breakdown = Pick<Takings, 'tariffs' | 'turnover' | 'business' | 'customers'>;
type Sold = Pick<RefundLine, 'category' | 'vatRate' | 'ancvEligible' | 'topUp' | 'subscriptionId'> & {
  ticket?: object;
};

/** Chèque-Vacances pay only for services. Anything else that lets nobody in is taken for goods. */
export function natureOf({ ancvEligible, ticket, topUp, subscriptionId }: Sold): Turnover['nature'] {
  return ancvEligible || ticket || topUp || subscriptionId ? 'services' : 'goods';
}

function turnoverOf(line: Sold, total: number): Turnover[] {
  return isGift(line)
    ? []
    : [{ category: line.category ?? '', nature: natureOf(line), rate: line.vatRate, total }];
}

export function negated({ rate, total, base, vat }: VatTotal): VatTotal {
  return { rate, total: 0 - total, base: 0 - base, vat: 0 - vat };
}

export function onAccountOf({ tenders }: Pick<SaleRecord, 'tenders'>): number {
  return sum(tenders.map(({ amount, proof }) => (proof.own?.id === ON_ACCOUNT.id ? amount : 0)));
}

export function backOnAccountOf({ parts }: RefundRecord): number {
  return sum(parts.map(({ amount, own }) => (own?.id === ON_ACCOUNT.id ? amount : 0)));
}

export function customerLine({ id, name }: Customer, figures: Partial<CustomerTakings>): CustomerTakings {
  return { id, name, charged: 0, paid: 0, advanced: 0, ...figures };
}

function ofOrganisation(
  organisation: Customer | undefined,
  business: VatTotal[],
  charged: number,
): Breakdown {
  if (!organisation) return {};
  return { business, customers: charged === 0 ? [] : [customerLine(organisation, { charged })] };
}

export function tariffsIssued({ lines }: PricedBasket, serials: Serials[] = []): TariffTakings[] {
  return lines.flatMap(({ id, sku, name, unitPrice: price, quantity, ticket, net: total }) => {
    if (!ticket) return [];
    const ranges = serials
      .filter(({ lineId }) => lineId === id)
      .map(({ first, count }): [number, number] => [first, first + count - 1]);
    return { sku: sku ?? '', name, price, issued: quantity * ticket.admissions, cancelled: 0, total, ranges };
  });
}

export function breakdownOfSale(sale: SaleRecord): Breakdown {
  const { basket, serials } = sale;
  return {
    tariffs: tariffsIssued(basket, serials),
    turnover: basket.lines.flatMap((line) => turnoverOf(line, line.net)),
    ...ofOrganisation(basket.organisation, basket.vat, onAccountOf(sale)),
  };
}

export function breakdownOfRefund(refund: RefundRecord): Breakdown {
  const { lines, organisation, vat } = refund;
  return {
    tariffs: lines.flatMap(({ sku, name, ticket, quantity, amount }) => {
      if (!ticket) return [];
      const cancelled = quantity * ticket.admissions;
      return {
        sku: sku ?? '',
        name,
        price: ticket.price,
        issued: 0,
        cancelled,
        total: 0 - amount,
        ranges: [],
      };
    }),
    turnover: lines.flatMap((line) => turnoverOf(line, 0 - line.amount)),
    ...ofOrganisation(organisation, vat.map(negated), 0 - backOnAccountOf(refund)),
  };
}
