import type { Ending } from '../contract/kiosk-view.ts';
import { formatMoment } from '../moment.ts';
import { formatMoney } from '../money.ts';
import type { Environment, Shop } from '../sale-record.ts';
import { heading } from './heading.ts';
import type { Block } from './layout.ts';

/** What a kiosk leaves for a visitor whose money it is not keeping. */
export function cancellationSlip(shop: Shop, environment: Environment, at: number, ending: Ending): Block[] {
  const money = (amount: number): string => formatMoney(amount, shop.currency);
  const sentences = [
    ending.returned > 0 && `${money(ending.returned)} vous sont rendus automatiquement.`,
    ending.atCounter > 0 && `Présentez ce bon à l’accueil pour le paiement de ${money(ending.atCounter)}.`,
    ending.inDoubt && 'Si votre dernier paiement a été débité, il vous est rendu automatiquement.',
    'Aucun billet de cet achat n’est valable.',
    `${formatMoment(at, shop.timeZone)} - Réf. ${ending.reference}`,
  ];
  return [
    ...heading(shop, environment),
    { kind: 'text', text: 'Achat annulé', centred: true, emphasis: 'large' },
    { kind: 'gap' },
    ...sentences.flatMap((text): Block[] => (text ? [{ kind: 'text', text, centred: true }] : [])),
  ];
}
