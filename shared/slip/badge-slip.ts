import type { Currency } from '../money.ts';
import type { TopUp } from '../purse.ts';
import type { Environment, Shop } from '../sale-record.ts';
import { describeAmount, maskedBadge } from './balance-words.ts';
import { heading } from './heading.ts';
import { type Block, centred, detail } from './layout.ts';

export interface PrintedBadge {
  title: string;
  /** What it held when it was printed. */
  worth: string[];
  code: string;
  reference: string | null;
}

/** A badge on paper: a gift card, a credit note, or the replacement of a lost one. */
export function badgeSlip(shop: Shop, environment: Environment, badge: PrintedBadge): Block[] {
  const { title, worth, code, reference } = badge;
  return [
    ...heading(shop, environment),
    centred(title, 'large'),
    ...worth.map((line) => centred(line, 'bold')),
    { kind: 'qr', text: code },
    centred(code.replace(/\d{4}(?=\d)/g, '$& ')),
    centred('Ce code a de la valeur : ne le montrez qu’à la caisse, à la borne ou à l’entrée.'),
    ...(reference === null ? [] : [centred(`Réf. ${reference}`)]),
  ];
}

/** The line of a receipt or a refund that says which badge got, or lost, how much. */
export function topUpBlocks(topUp: TopUp | undefined, sign: '+' | '-', currency: Currency): Block[] {
  if (!topUp) return [];
  const { badge, of, amount } = topUp;
  return [
    detail(`Carte ${maskedBadge(badge)} : ${sign}${describeAmount(of.unit, amount, currency, 'fr')}`, ''),
  ];
}
