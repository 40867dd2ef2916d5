import { createHash } from 'node:crypto';

/** Chris Doty-Humphrey's sfc32, started from a text. */
export function createRandom(seed) {
  const digest = createHash('sha256').update(seed).digest();
  let [a, b, c, d] = [0, 4, 8, 12].map((at) => digest.readInt32LE(at));

  function word() {
    const result = (a + b + d) | 0;
    d = (d + 1) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + result) | 0;
    return result >>> 0;
  }
  const fraction = () => word() / 2 ** 32;
  const between = (least, most) => least + Math.floor(fraction() * (most - least + 1));

  return {
    between,
    chance: (probability) => fraction() < probability,
    pick: (list) => list[between(0, list.length - 1)],
    /** One key of `{ key: weight }`. */
    weighted(weights) {
      const entries = Object.entries(weights);
      let left = fraction() * entries.reduce((total, [, weight]) => total + weight, 0);
      for (const [key, weight] of entries) {
        left -= weight;
        if (left < 0) return key;
      }
      return entries[0][0];
    },
    id: () => Array.from({ length: 4 }, () => word().toString(16).padStart(8, '0')).join(''),
  };
}
