import { TEXTS } from '../language.ts';
import { formatMoney } from '../money.ts';
import type { RefundRecord } from '../refund.ts';
import { topUpBlocks } from './badge-slip.ts';
import { maskedBadge } from './balance-words.ts';
import { fiscalSlip, vatBlocks, withVatLabel } from './fiscal-slip.ts';
import { type Block, detail, pair } from './layout.ts';

export function refundSlip(refund: RefundRecord, signature: string, duplicate: number): Block[] {
  const minus = (amount: number): string => formatMoney(amount === 0 ? 0 : -amount, refund.shop.currency);
  return fiscalSlip({ ...refund, title: `Remboursement n° ${refund.number}`, signature, duplicate }, [
    { kind: 'text', text: `Sur le ticket n° ${refund.saleNumber}`, emphasis: 'bold' },
    ...refund.lines.flatMap((line): Block[] => [
      pair(line.name, minus(line.amount)),
      detail(withVatLabel(`Quantité ${line.quantity}`, line, refund.shop), ''),
      ...topUpBlocks(line.topUp, '-', refund.shop.currency),
    ]),
    {
      kind: 'text',
      text: refund.tickets.length > 0 ? `Billets annulés : n° ${refund.tickets.join(', ')}` : '',
    },
    { kind: 'rule' },
    pair('TOTAL', minus(refund.total), 'large'),
    { kind: 'gap' },
    ...refund.parts.flatMap(({ way, amount, badge, own }) => [
      pair(own?.name ?? TEXTS.fr.takings.ways[way], minus(amount)),
      ...(badge ? [detail(maskedBadge(badge), '')] : []),
    ]),
    { kind: 'rule' },
    ...vatBlocks(refund, minus, refund.shop),
  ]);
}
