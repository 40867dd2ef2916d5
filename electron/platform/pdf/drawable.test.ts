import { expect, test } from 'vitest';
import { drawable } from './drawable.ts';

test('a letter that the font lacks prints as the nearest one that it has', () => {
  expect(drawable('Łódź, Đakovo, Straße, Iğdır, Saint‑Étienne')).toBe(
    'Lódz, Dakovo, Straße, Igdir, Saint-Étienne',
  );
});

test('no letter of Europe’s Latin alphabets prints as a question mark', () => {
  const letters = Array.from({ length: 0x180 - 0xc0 }, (_, index) => String.fromCodePoint(0xc0 + index));
  expect(letters.filter((letter) => drawable(letter).includes('?'))).toEqual([]);
});
