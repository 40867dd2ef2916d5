import type { Language } from '../language.ts';
import type { Way } from '../payment.ts';

/** ANCV asks that its product's name always be written in full. */
const CONNECT = 'Chèque-Vacances Connect';

function names(card: string, rest: Record<'cash' | 'paper-voucher' | 'other', string>): Record<Way, string> {
  const cards = { 'card-form': card, 'card-link': card, 'card-terminal': card, 'card-manual': card };
  return { 'ancv-qr': CONNECT, 'ancv-id': CONNECT, ...cards, ...rest };
}

export const WAY_NAMES: Record<Language, Record<Way, string>> = {
  fr: names('Carte bancaire', {
    cash: 'Espèces',
    'paper-voucher': 'Chèque-Vacances papier',
    other: 'Virement ou avoir',
  }),
  en: names('Bank card', {
    cash: 'Cash',
    'paper-voucher': 'Paper Chèque-Vacances',
    other: 'Transfer or credit note',
  }),
};
