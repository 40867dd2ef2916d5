import { type Block, centred } from './layout.ts';
import { type Letterhead, onLetterhead } from './letterhead.ts';

/** Shows at a glance a wrong code page, a wrong width, or a printer that draws no QR code. */
export function testSlip(columns: number, letterhead: Letterhead = {}): Block[] {
  return onLetterhead(letterhead, [
    centred('Test Guichet', 'large'),
    centred('Accents : é è à ç œ - 12,50 €'),
    { kind: 'text', text: `Le trait de ${columns} signes doit tenir sur une ligne :` },
    { kind: 'rule' },
    { kind: 'text', text: 'Un QR code doit figurer ci-dessous :' },
    { kind: 'qr', text: '1234567890' },
  ]);
}
