import { formatMoment } from '../moment.ts';
import { formatMoney } from '../money.ts';
import type { Environment, Shop } from '../sale-record.ts';
import { heading } from './heading.ts';
import { type Block, centred } from './layout.ts';

interface Held {
  reference: string;
  summary: string;
  amount: number;
  deadline: number;
}

export function depositSlip(shop: Shop, environment: Environment, held: Held): Block[] {
  const sentences = [
    held.summary,
    'Cette somme est réservée sur votre compte Chèque-Vacances Connect.',
    `Ce qui n’est pas encaissé le ${formatMoment(held.deadline, shop.timeZone)} est libéré.`,
    `Réf. ${held.reference}`,
    'Ce bon n’est pas un reçu.',
  ];
  return [
    ...heading(shop, environment),
    centred('Caution', 'bold'),
    centred(formatMoney(held.amount, shop.currency), 'large'),
    { kind: 'gap' },
    ...sentences.map((text) => centred(text)),
  ];
}
