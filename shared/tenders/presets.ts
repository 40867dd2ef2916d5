import type { Currency } from '../money.ts';
import type { TenderTerms } from '../own-tender.ts';

export const PLAIN_TERMS: Omit<TenderTerms, 'name'> = {
  paper: true,
  change: false,
  values: [],
  pays: null,
  reference: 'optional',
  refund: 'same',
};

/** A public aid is a code, whose amount its issuer sets each year. */
const AID = { ...PLAIN_TERMS, paper: false, reference: 'once', refund: 'same-only' } as const;

/** Starting points, by the id that each gives its tender. */
export const PRESETS = {
  cheque: { ...PLAIN_TERMS, name: 'Chèque bancaire' },
  'pass-sport': { ...AID, name: 'Pass’Sport' },
  'pass-culture': { ...AID, name: 'pass Culture' },
  'coupon-sport': { ...PLAIN_TERMS, name: 'Coupon Sport', values: [1000, 2000] },
  virement: { ...PLAIN_TERMS, name: 'Virement', paper: false },
} satisfies Record<string, TenderTerms>;

export type Preset = keyof typeof PRESETS;

/** Face values are in euros, so another currency has only the presets that have none. */
export function presetsIn(currency: Currency): Preset[] {
  return (Object.keys(PRESETS) as Preset[]).filter(
    (id) => currency === 'EUR' || PRESETS[id].values.length === 0,
  );
}
