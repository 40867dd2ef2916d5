import type { Ending } from '../kiosk.ts';
import { TEXTS, type VisitorLanguage } from '../language.ts';
import { formatMoment } from '../moment.ts';
import { formatMoney } from '../money.ts';
import type { Environment, Shop } from '../sale-record.ts';
import { heading } from './heading.ts';
import { type Block, centred } from './layout.ts';

function explanation(shop: Shop, ending: Ending, language: VisitorLanguage): Block[] {
  const words = TEXTS[language].cancellation;
  const money = (amount: number): string => formatMoney(amount, shop.currency, language);
  const sentences = [
    ending.returned > 0 && words.returned(money(ending.returned)),
    ending.atCounter > 0 && words.atCounter(money(ending.atCounter)),
    ending.inDoubt && words.inDoubt,
    words.noTicket,
  ];
  return [
    centred(words.title, 'large'),
    ...sentences.flatMap((text): Block[] => (text ? [centred(text)] : [])),
    { kind: 'gap' },
  ];
}

/** What a kiosk leaves for a visitor whose money it is not keeping: in French for staff, then in their language. */
export function cancellationSlip(
  shop: Shop,
  environment: Environment,
  at: number,
  ending: Ending,
  language: VisitorLanguage = 'fr',
): Block[] {
  return [
    ...heading(shop, environment),
    ...explanation(shop, ending, 'fr'),
    ...(language === 'fr' ? [] : explanation(shop, ending, language)),
    centred(`${formatMoment(at, shop.timeZone)} - Réf. ${ending.reference}`),
  ];
}
