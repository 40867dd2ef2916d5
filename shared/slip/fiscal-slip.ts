import { formatMoment } from '../moment.ts';
import { formatPercent, sum } from '../money.ts';
import type { VatTotal } from '../pricing.ts';
import type { Issue } from '../sale-record.ts';
import { heading } from './heading.ts';
import type { Block } from './layout.ts';

export type Money = (amount: number) => string;

interface Frame extends Issue {
  title: string;
  reference: string;
  signature: string;
  /** 0 for the original, then counts the reprints. */
  duplicate: number;
}

const SIGNATURE_EXTRACT_LENGTH = 16;

/** The mentions that French rules want round a receipt and round a refund alike. */
export function fiscalSlip(frame: Frame, body: Block[]): Block[] {
  const centred = (text: string): Block => ({ kind: 'text', text, centred: true });
  const duplicate: Block = {
    kind: 'text',
    text: `DUPLICATA n° ${frame.duplicate}`,
    centred: true,
    emphasis: 'large',
  };
  return [
    ...heading(frame.shop, frame.environment),
    ...(frame.duplicate > 0 ? [duplicate] : []),
    { kind: 'pair', label: frame.title, value: formatMoment(frame.issuedAt, frame.shop.timeZone) },
    { kind: 'pair', label: frame.terminalId, value: frame.operator },
    { kind: 'rule' },
    ...body,
    { kind: 'gap' },
    centred('Merci de votre visite'),
    centred(`Réf. ${frame.reference}`),
    centred(`${frame.software} - ${frame.signature.slice(0, SIGNATURE_EXTRACT_LENGTH)}`),
  ];
}

export function detail(label: string, value: string): Block {
  return { kind: 'pair', label, value, indented: true };
}

export function vatBlocks({ vat, total }: { vat: VatTotal[]; total: number }, money: Money): Block[] {
  return [
    ...vat.flatMap((rate): Block[] => [
      { kind: 'pair', label: `TVA ${formatPercent(rate.rate)}`, value: money(rate.vat) },
      detail(`HT\u00a0${money(rate.base)}, TTC\u00a0${money(rate.total)}`, ''),
    ]),
    { kind: 'pair', label: 'Total HT', value: money(sum(vat.map((rate) => rate.base))) },
    { kind: 'pair', label: 'Total TTC', value: money(total) },
  ];
}
