import type { Language } from '../language.ts';
import type { Method } from '../payment.ts';

/** ANCV asks that its product's name always be written in full. */
const CONNECT = 'Chèque-Vacances Connect';

export const METHOD_NAMES: Record<Language, Record<Method, string>> = {
  fr: { 'ancv-qr': CONNECT, 'ancv-id': CONNECT, cash: 'Espèces', 'paper-voucher': 'Chèque-Vacances papier' },
  en: { 'ancv-qr': CONNECT, 'ancv-id': CONNECT, cash: 'Cash', 'paper-voucher': 'Paper Chèque-Vacances' },
};
