import { formatMoment } from '../moment.ts';
import { formatMoney } from '../money.ts';
import type { Issue } from '../sale-record.ts';
import { heading } from './heading.ts';
import { type Block, centred } from './layout.ts';

const WORDS = {
  failed: ['Paiement par carte non abouti', 'Cet essai n’a rien débité.'],
  cancelled: ['Paiement par carte annulé', 'Ce montant vous est rendu.'],
};
export type CardMishap = keyof typeof WORDS;

/** French law has these printed unasked. */
export function cardSlip(issue: Issue, mishap: CardMishap, reference: string, amount: number): Block[] {
  const [title = '', sentence = ''] = WORDS[mishap];
  const { shop } = issue;
  return [
    ...heading(shop, issue.environment),
    centred(title, 'bold'),
    centred(formatMoney(amount, shop.currency), 'large'),
    centred(sentence),
    centred(`${formatMoment(issue.issuedAt, shop.timeZone)} - Réf. ${reference}`),
  ];
}
