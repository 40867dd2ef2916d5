import type { Environment, Shop } from '../sale-record.ts';
import { type Block, centred } from './layout.ts';

const WARNINGS: Record<Environment, string | null> = {
  live: null,
  test: 'TEST - SANS VALEUR',
  simulation: 'SIMULATION - SANS VALEUR',
  training: 'FORMATION - SIMULATION SANS VALEUR',
};

/** The seller's legal mentions, and a warning wherever no real money moves. */
export function heading(shop: Shop, environment: Environment): Block[] {
  const mentions = [
    shop.address,
    shop.siret && `SIRET ${shop.siret}`,
    shop.vatExemption ?? (shop.vatNumber && `TVA ${shop.vatNumber}`),
  ];
  const warning = WARNINGS[environment];
  return [
    centred(shop.name, 'bold'),
    ...mentions.map((text) => centred(text)),
    ...(warning ? [centred(warning, 'bold')] : []),
    { kind: 'gap' },
  ];
}
