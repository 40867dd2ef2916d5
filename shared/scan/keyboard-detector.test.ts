import { expect, test } from 'vitest';
import { detect, IDLE_DETECTOR } from './keyboard-detector.ts';

/** What becomes of each Enter, in runs of `[keys, gap before each in ms]`. */
function endings(...runs) {
  let [detector, at] = [IDLE_DETECTOR, 1000];
  return runs.flatMap(([keys, gapMs]) =>
    [...keys].flatMap((character) => {
      at += gapMs;
      const [next, verdict] = detect(
        detector,
        character === '\n' ? { kind: 'end', at } : { kind: 'character', character, at },
      );
      detector = next;
      return character === '\n' ? [verdict.text ?? verdict.kind] : [];
    }),
  );
}

test('a burst that ends in Enter is a scan', () => {
  expect(endings(['2000000000015\n', 8])).toEqual(['2000000000015']);
});

test('a fast typist is not a scanner', () => {
  expect(endings(['20,00\n', 70])).toEqual(['pass']);
});

test('the LF after a scan’s CR presses nothing, and a later Enter does', () => {
  expect(endings(['12345678\n\n', 8], ['\n', 500])).toEqual(['12345678', 'swallow', 'pass']);
});

test('what was typed before a scan is not part of it', () => {
  expect(endings(['cr', 200], ['1', 400], ['2345678\n', 8])).toEqual(['12345678']);
});

test('one hiccup does not cut a scan in two', () => {
  expect(endings(['200000', 8], ['0', 100], ['000015\n', 8])).toEqual(['2000000000015']);
});
