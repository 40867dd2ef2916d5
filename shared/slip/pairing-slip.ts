import { type Language, TEXTS } from '../language.ts';
import { formatMoment } from '../moment.ts';
import type { Shop } from '../sale-record.ts';
import { type Block, centred } from './layout.ts';

/** Twenty digits with their spaces fit on the narrowest paper. */
const DIGITS_PER_LINE = 20;

/** A pairing code, to be carried to the new terminal. `spaced` is the same code in groups of four. */
export function pairingSlip(shop: Shop, language: Language, spaced: string, expiresAt: number): Block[] {
  const text = TEXTS[language].sitePage.invitation;
  const groups = spaced.split(' ');
  const perLine = DIGITS_PER_LINE / 4;
  const lines = Array.from({ length: Math.ceil(groups.length / perLine) }, (_, line) =>
    groups.slice(line * perLine, (line + 1) * perLine).join(' '),
  );
  return [
    centred(shop.name, 'bold'),
    centred(text.code, 'bold'),
    { kind: 'qr', text: groups.join('') },
    ...lines.map((line) => centred(line, 'bold')),
    { kind: 'text', text: text.steps },
    { kind: 'text', text: text.validUntil(formatMoment(expiresAt, shop.timeZone, language)) },
  ];
}
