import { formatMoment } from '../moment.ts';
import { formatPercent, sum } from '../money.ts';
import { showsVat, type VatTotal } from '../pricing.ts';
import { isGift, type TopUp } from '../purse.ts';
import { receiptCode } from '../receipt-code.ts';
import type { Issue, Shop } from '../sale-record.ts';
import { heading } from './heading.ts';
import { type Block, centred, detail, pair } from './layout.ts';

export type Money = (amount: number) => string;

interface Frame extends Issue {
  title: string;
  saleId: string;
  reference: string;
  signature: string;
  /** 0 for the original, then counts the reprints. */
  duplicate: number;
}

const SIGNATURE_EXTRACT_LENGTH = 16;

/** The mentions that French rules want round a receipt and round a refund alike. */
export function fiscalSlip(frame: Frame, body: Block[]): Block[] {
  return [
    ...heading(frame.shop, frame.environment),
    ...duplicateMark(frame.duplicate),
    pair(frame.title, formatMoment(frame.issuedAt, frame.shop.timeZone)),
    pair(frame.terminalId, frame.operator),
    { kind: 'rule' },
    ...body,
    { kind: 'gap' },
    centred('Merci de votre visite'),
    centred(`Réf. ${frame.reference}`),
    signatureLine(frame.software, frame.signature),
    { kind: 'qr', text: receiptCode(frame.saleId) },
    centred('Ce code n’est pas un billet'),
  ];
}

export function duplicateMark(copy: number): Block[] {
  return copy > 0 ? [centred(`DUPLICATA n° ${copy}`, 'large')] : [];
}

export function signatureLine(software: string, signature: string): Block {
  return centred(`${software} - ${signature.slice(0, SIGNATURE_EXTRACT_LENGTH)}`);
}

/** A line's detail, then its rate. A site with no VAT shows one only when it refunds a sale that had some. */
export function withVatLabel(text: string, line: { vatRate: number; topUp?: TopUp }, shop: Shop): string {
  if (shop.vatExemption && line.vatRate === 0) return text;
  return `${text}, ${isGift(line) ? 'hors TVA' : `TVA ${formatPercent(line.vatRate)}`}`;
}

/** Whatever of the total has no rate is gift cards. */
export function vatBlocks(
  { vat, total }: { vat: VatTotal[]; total: number },
  money: Money,
  shop: Shop,
): Block[] {
  const taxed = sum(vat.map((rate) => rate.total));
  if (!showsVat(shop, vat))
    return [
      pair('Total', money(taxed)),
      ...(total === taxed ? [] : [pair('Cartes cadeaux', money(total - taxed))]),
    ];
  return [
    ...vat.flatMap((rate): Block[] => [
      pair(`TVA ${formatPercent(rate.rate)}`, money(rate.vat)),
      detail(`HT\u00a0${money(rate.base)}, TTC\u00a0${money(rate.total)}`, ''),
    ]),
    pair('Total HT', money(sum(vat.map((rate) => rate.base)))),
    pair('Total TTC', money(taxed)),
    ...(total === taxed ? [] : [pair('Cartes cadeaux, hors TVA', money(total - taxed))]),
  ];
}
