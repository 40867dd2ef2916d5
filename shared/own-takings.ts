import { sum } from './money.ts';
import { byName, type OwnProof, type TenderName } from './own-tender.ts';
import type { Tender } from './payment.ts';

/** The line of one of the merchant's tenders, in some takings. */
export interface OwnTakings extends TenderName {
  /** What it paid, and the change that was given on it. */
  received: number;
  returned: number;
  /** What its pieces were worth beyond that. */
  surplus: number;
  /** By how much its pieces in the drawer changed, at their face value. */
  drawer: number;
}

export const NO_TAKINGS = { received: 0, returned: 0, surplus: 0, drawer: 0 } as const;

export function faceValueOf({ pieces }: Pick<OwnProof, 'pieces'>): number {
  return sum(pieces.map(({ value }) => value));
}

export function ownTakingsOf({ amount, proof: { own } }: Tender): OwnTakings[] {
  if (!own) return [];
  const { id, name, paper, change } = own;
  const [received, face] = [amount + change, faceValueOf(own)];
  return [{ id, name, received, returned: 0, surplus: face - received, drawer: paper ? face : 0 }];
}

/** One line for each tender, under its latest name. */
export function addOwnTakings(lines: OwnTakings[]): OwnTakings[] {
  return [...Map.groupBy(lines, ({ id }) => id)]
    .map(([id, same]) => {
      const total = (figure: keyof typeof NO_TAKINGS): number => sum(same.map((line) => line[figure]));
      return {
        ...{ id, name: same.at(-1)?.name ?? id },
        ...{ received: total('received'), returned: total('returned') },
        ...{ surplus: total('surplus'), drawer: total('drawer') },
      };
    })
    .sort(byName);
}
