import { METHOD_NAMES } from '../messages/methods.ts';
import { formatMoment } from '../moment.ts';
import { formatMoney, formatPercent, sum } from '../money.ts';
import { changeOn, type Tender } from '../payment.ts';
import type { Discount, PricedBasket, PricedLine } from '../pricing.ts';
import type { SaleRecord } from '../sale-record.ts';
import { heading } from './heading.ts';
import type { Block } from './layout.ts';

type Money = (amount: number) => string;

const SIGNATURE_EXTRACT_LENGTH = 16;

/** `duplicate` is 0 for the original, then counts the reprints. */
export function receipt(sale: SaleRecord, signature: string, duplicate: number): Block[] {
  const money: Money = (amount) => formatMoney(amount, sale.shop.currency);
  const blocks: Block[] = heading(sale.shop, sale.environment);
  if (duplicate > 0)
    blocks.push({ kind: 'text', text: `DUPLICATA n° ${duplicate}`, centred: true, emphasis: 'large' });
  blocks.push(
    {
      kind: 'pair',
      label: `Ticket n° ${sale.number}`,
      value: formatMoment(sale.completedAt, sale.shop.timeZone),
    },
    { kind: 'pair', label: sale.terminalId, value: sale.operator },
    { kind: 'rule' },
    ...sale.basket.lines.flatMap((line) => lineBlocks(line, money)),
    { kind: 'rule' },
    ...totalBlocks(sale.basket, money),
    { kind: 'gap' },
    ...sale.tenders.flatMap((tender) => tenderBlocks(tender, money)),
    { kind: 'rule' },
    ...vatBlocks(sale.basket, money),
    { kind: 'gap' },
    { kind: 'text', text: 'Merci de votre visite', centred: true },
    { kind: 'text', text: `Réf. ${sale.reference}`, centred: true },
    {
      kind: 'text',
      text: `${sale.software} - ${signature.slice(0, SIGNATURE_EXTRACT_LENGTH)}`,
      centred: true,
    },
  );
  return blocks;
}

function detail(label: string, value: string): Block {
  return { kind: 'pair', label, value, indented: true };
}

function discountLabel(discount: Discount): string {
  return discount.kind === 'percent' ? `Remise ${formatPercent(discount.basisPoints)}` : 'Remise';
}

function lineBlocks(line: PricedLine, money: Money): Block[] {
  const blocks: Block[] = [
    { kind: 'pair', label: line.name, value: money(line.total) },
    detail(`${line.quantity} x ${money(line.unitPrice)}, TVA ${formatPercent(line.vatRate)}`, ''),
  ];
  if (line.discount) {
    const cut = line.unitPrice * line.quantity - line.total;
    blocks.push(detail(`${discountLabel(line.discount)} : -${money(cut)}`, ''));
  }
  return blocks;
}

function totalBlocks({ discount, subtotal, total }: PricedBasket, money: Money): Block[] {
  const totalBlock: Block = { kind: 'pair', label: 'TOTAL', value: money(total), emphasis: 'large' };
  if (!discount) return [totalBlock];
  return [
    { kind: 'pair', label: 'Sous-total', value: money(subtotal) },
    { kind: 'pair', label: discountLabel(discount), value: `-${money(subtotal - total)}` },
    totalBlock,
  ];
}

function tenderBlocks(tender: Tender, money: Money): Block[] {
  const { transactionId, authorization, holder, handed = tender.amount } = tender.proof;
  const blocks: Block[] = [
    { kind: 'pair', label: METHOD_NAMES.fr[tender.method], value: money(tender.amount) },
  ];
  if (transactionId) blocks.push(detail('Transaction', transactionId));
  if (authorization) blocks.push(detail('Autorisation', authorization));
  if (holder) blocks.push(detail('Compte', holder));
  if (handed > tender.amount) {
    const label = changeOn(tender) > 0 ? 'Rendu' : 'Non rendu';
    blocks.push(detail('Reçu', money(handed)), detail(label, money(handed - tender.amount)));
  }
  return blocks;
}

function vatBlocks({ vat, total }: PricedBasket, money: Money): Block[] {
  return [
    ...vat.flatMap((rate): Block[] => [
      { kind: 'pair', label: `TVA ${formatPercent(rate.rate)}`, value: money(rate.vat) },
      detail(`HT\u00a0${money(rate.base)}, TTC\u00a0${money(rate.total)}`, ''),
    ]),
    { kind: 'pair', label: 'Total HT', value: money(sum(vat.map((rate) => rate.base))) },
    { kind: 'pair', label: 'Total TTC', value: money(total) },
  ];
}
