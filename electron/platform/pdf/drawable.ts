import { oneLine, withoutAccents } from '../../../shared/text.ts';

const LACKING = /[^\u0020-\u007e\u00a0-\u00ffŒœ–—‘’“”•…€]/gu;

/** Unicode does not split these into a plain letter and an accent. */
const NEAREST: Record<string, string> = {
  ...{ Ł: 'L', ł: 'l', Đ: 'D', đ: 'd', Ħ: 'H', ħ: 'h', ı: 'i', ĸ: 'k', Ŋ: 'N', ŋ: 'n', Ŧ: 'T', ŧ: 't' },
  ...{ ẞ: 'SS', Ə: 'E', ə: 'e', Ɛ: 'E', ɛ: 'e', Ɔ: 'O', ɔ: 'o', ƒ: 'f', ʼ: '’', ʻ: '‘' },
  ...{ '„': '“', '‚': '‘', '‹': '<', '›': '>', '‐': '-', '‒': '–', '−': '-', '⁄': '/' },
};

/** PDF/A allows no character that the embedded font lacks, and this one has the Western European alphabets. */
export function drawable(text: string): string {
  const spaced = text.replace(/[\u00a0\u202f]/g, '\ue000');
  return oneLine(spaced)
    .replaceAll('\ue000', '\u00a0')
    .replace(LACKING, (character) =>
      withoutAccents(character).replace(LACKING, (bare) => NEAREST[bare] ?? '?'),
    );
}
