import * as fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { layOut } from './layout.ts';

const texts = (blocks, columns) => layOut(blocks, columns).rows.map((row) => row.text);

test('a label never runs into its amount', () => {
  expect(texts([{ kind: 'pair', label: 'Entrée adulte x 2', value: '12,50' }], 22)).toEqual([
    'Entrée adulte x 2',
    '                 12,50',
  ]);
});

test('an amount stays on one line with its currency, and its spaces are printable', () => {
  expect(texts([{ kind: 'text', text: 'Total de 1\u202f250,00\u00a0€' }], 16)).toEqual([
    'Total de',
    '1 250,00 €',
  ]);
});

test('decomposed accents take one column, and what the printer lacks is approximated', () => {
  expect(texts([{ kind: 'text', text: 'Cre\u0302pe cœur ř 🎟' }], 32)).toEqual(['Crêpe cœur r ?']);
});

test('whatever the text, rows fit the paper and hold no printer command', async () => {
  const text = fc.string({ unit: 'binary', maxLength: 120 });
  const emphasis = fc.constantFrom('plain', 'large');
  await fc.assert(
    fc.property(text, text, emphasis, fc.constantFrom(32, 42, 48), (label, value, style, columns) => {
      const blocks = [
        { kind: 'pair', label, value, emphasis: style },
        { kind: 'text', text: label, centred: true, emphasis: style },
      ];
      for (const row of texts(blocks, columns)) {
        const bytes = iconv.encode(row, 'windows-1252');
        expect(bytes.length).toBeLessThanOrEqual(style === 'large' ? columns / 2 : columns);
        expect(bytes.filter((byte) => byte < 0x20 || byte === 0x7f)).toHaveLength(0);
      }
    }),
    { seed: 5 },
  );
});
