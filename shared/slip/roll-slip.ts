import type { RollLine } from '../roll.ts';
import type { Environment, Shop } from '../sale-record.ts';
import { heading } from './heading.ts';
import { type Block, centred, pair } from './layout.ts';

/** A slot's list, with a box to tick for each ticket. Those that a gate has admitted are ticked already. */
export function rollSlip(shop: Shop, environment: Environment, title: string, lines: RollLine[]): Block[] {
  const count = lines.flatMap(({ tickets }) => tickets).length;
  return [
    ...heading(shop, environment),
    centred(title, 'bold'),
    centred(`${count} ${count > 1 ? 'inscrits' : 'inscrit'}`),
    { kind: 'rule' },
    ...lines.flatMap(({ reference, buyer, tickets }): Block[] => [
      { kind: 'text', text: [reference, buyer].filter(Boolean).join(' - '), emphasis: 'bold' },
      ...tickets.map(({ position, name, entered }) =>
        pair(`n° ${position} ${name}`, entered ? '[X]' : '[ ]'),
      ),
    ]),
  ];
}
