import type { Environment, Shop } from '../sale-record.ts';
import type { Block } from './layout.ts';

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
    shop.vatNumber && `TVA ${shop.vatNumber}`,
  ];
  const warning = WARNINGS[environment];
  return [
    { kind: 'text', text: shop.name, centred: true, emphasis: 'bold' },
    ...mentions.map((text): Block => ({ kind: 'text', text, centred: true })),
    ...(warning ? [{ kind: 'text', text: warning, centred: true, emphasis: 'bold' } as const] : []),
    { kind: 'gap' },
  ];
}
