import bwipjs from 'bwip-js/node';
import { type Bitmap, drawBitmap } from '../bitmap.ts';

export interface BarcodeSettings {
  moduleDots: number;
  heightDots: number;
}

export interface Barcode {
  bitmap: Bitmap;
  /** The human-readable interpretation. */
  caption: string;
}

/** By the `m` of `GS k`, which counts from 0 (data ends with NUL) or from 65 (data follows its length). */
const SYMBOLOGIES = [
  'upca',
  'upce',
  'ean13',
  'ean8',
  'code39',
  'interleaved2of5',
  'rationalizedCodabar',
  'code93',
  'code128',
];

/** Stands for the blank paper on each side, so that the image can be scanned. */
const MARGIN_MODULES = 10;

/** Nothing is printed when the data does not suit the symbology, or the bars are wider than the paper. */
export function drawBarcode(data: Buffer, settings: BarcodeSettings, paperDots: number): Barcode | undefined {
  const system = data.readUInt8(0);
  const bcid = SYMBOLOGIES[system <= 6 ? system : system - 65];
  const content = (system <= 6 ? data.subarray(1, -1) : data.subarray(2)).toString('latin1');
  const source = bcid === 'code128' ? readCode128(content) : { text: content, caption: content };
  const modules = bcid && source && encode(bcid, source.text);
  if (!modules || !source || modules.length * settings.moduleDots > paperDots) return undefined;
  const width = (modules.length + 2 * MARGIN_MODULES) * settings.moduleDots;
  const isBar = (x: number): boolean =>
    modules[Math.floor(x / settings.moduleDots) - MARGIN_MODULES] === true;
  return { bitmap: drawBitmap(width, settings.heightDots, isBar), caption: source.caption };
}

function encode(bcid: string, text: string): boolean[] | undefined {
  try {
    const [symbol] = bwipjs.raw(bcid, text, bcid === 'code128' ? 'raw' : '');
    if (!symbol || !('sbs' in symbol)) return undefined;
    // Widths alternate, starting with a bar.
    return symbol.sbs.flatMap((width, index) => Array<boolean>(Math.round(width)).fill(index % 2 === 0));
  } catch {
    return undefined;
  }
}

const START_CODEWORDS: Record<string, number> = { '{A': 103, '{B': 104, '{C': 105 };
const SWITCH_CODEWORDS: Record<string, number> = { '{A': 101, '{B': 100, '{C': 99 };

/**
 * The host picks Code 128's code sets itself with `{A`, `{B` and `{C`, and that decides the printed width.
 * So the result is codewords, which the encoder may not shorten.
 */
function readCode128(content: string): { text: string; caption: string } | undefined {
  const [first = '', ...tokens] = content.match(/\{.|./gs) ?? [];
  const codewords = [START_CODEWORDS[first]];
  let codeSet = first;
  let caption = '';
  for (const token of tokens) {
    const byte = token.charCodeAt(0);
    if (token.length === 2 && token !== '{{') {
      codewords.push(SWITCH_CODEWORDS[token]);
      codeSet = token;
    } else {
      codewords.push(codewordOf(byte, codeSet));
      caption += codeSet === '{C' ? String(byte).padStart(2, '0') : token.charAt(0);
    }
  }
  if (codewords.includes(undefined)) return undefined;
  return { text: codewords.map((codeword) => `^${String(codeword).padStart(3, '0')}`).join(''), caption };
}

function codewordOf(byte: number, codeSet: string): number | undefined {
  if (codeSet === '{C') return byte < 100 ? byte : undefined;
  if (byte < 32) return codeSet === '{A' ? byte + 64 : undefined;
  return byte < (codeSet === '{A' ? 96 : 128) ? byte - 32 : undefined;
}
