import { TEXTS } from '../language.ts';
import { formatMoment } from '../moment.ts';
import { formatMoney } from '../money.ts';
import type { SettlementRecord } from '../organisation.ts';
import { heading } from './heading.ts';
import { type Block, centred, pair } from './layout.ts';

export function settlementSlip(settlement: SettlementRecord): Block[] {
  const { shop, environment, organisation, against, amount, way, own, note, undoes } = settlement;
  return [
    ...heading(shop, environment),
    centred(undoes ? 'Règlement annulé' : amount < 0 ? 'Somme rendue' : 'Reçu', 'large'),
    centred(organisation.name, 'bold'),
    centred(`${against.advance ? 'Acompte sur la réservation' : 'Facture'} ${against.name}`),
    { kind: 'rule' },
    pair(own?.name ?? TEXTS.fr.takings.ways[way], formatMoney(Math.abs(amount), shop.currency), 'bold'),
    ...(note ? [centred(note)] : []),
    { kind: 'rule' },
    pair(settlement.terminalId, settlement.operator),
    pair('Établi le', formatMoment(settlement.issuedAt, shop.timeZone)),
  ];
}
