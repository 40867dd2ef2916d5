import iconv from 'iconv-lite';
import type { Pace } from '../system/long-work.ts';
import { DamagedText, encodingOf } from '../system/text-file.ts';
import { csvTables } from './read-csv.ts';
import { xlsxTables } from './read-xlsx.ts';
import { type Table, UnreadableTable } from './table.ts';

const OTHER_FORMATS: [name: string, start: string][] = [
  // An xlsx with a password is wrapped in the same container.
  ['.xls', '\xd0\xcf\x11\xe0'],
  ['PDF', '%PDF-'],
  ['PNG', '\x89PNG'],
  ['JPEG', '\xff\xd8\xff'],
  ['.gz', '\x1f\x8b'],
  ['RTF', '{\\rtf'],
];

/**
 * The tables that a file may hold, told by its content: each sheet of a workbook, or a text cut at each likely
 * separator. The caller takes the first whose headers it knows. Any step may throw `UnreadableTable`.
 */
export async function readTables(bytes: Buffer, pace: Pace): Promise<Table[]> {
  const start = bytes.toString('latin1', 0, 8);
  if (start.startsWith('PK\x03\x04')) return xlsxTables(bytes, pace);
  const [format] = OTHER_FORMATS.find(([, mark]) => start.startsWith(mark)) ?? [];
  if (format) throw new UnreadableTable('format-unsupported', { detail: format });
  const text = textOf(bytes);
  // Many programs export a web page or Excel 2003's XML under the name .xls.
  if (/^\s*<(?:\?xml|!doctype|html|table)/i.test(text.slice(0, 100)))
    throw new UnreadableTable('format-unsupported', { detail: 'HTML, XML' });
  return csvTables(text, pace);
}

function textOf(bytes: Buffer): string {
  try {
    const encoding = encodingOf(bytes);
    return iconv.decode(bytes, encoding === 'windows-1252' ? codePageOf(bytes) : encoding);
  } catch (error) {
    throw error instanceof DamagedText ? new UnreadableTable('encoding-damaged', { row: error.line }) : error;
  }
}

/** Excel's « CSV (DOS) » and « CSV (Macintosh) » have accents of their own, and no mark that says so. */
const CODE_PAGES = ['windows-1252', 'cp858', 'macintosh'] as const;
const SAMPLE_BYTES = 1_000_000;

/** The code page in which the most bytes are usual characters. A tie goes to the first. */
function codePageOf(bytes: Buffer): (typeof CODE_PAGES)[number] {
  const high = Buffer.from(bytes.subarray(0, SAMPLE_BYTES).filter((byte) => byte > 127));
  const scores = CODE_PAGES.map((page) => {
    const text = iconv.decode(high, page);
    const count = (usual: RegExp): number => text.length - text.replace(usual, '').length;
    return 2 * count(/[éèêàâçùûîïôëÉ€’–…«»°\u00a0]/g) + count(/[œÈÊÀÂÇÎÔäöüßñáíóú“”—•²½®™]/g);
  });
  return CODE_PAGES[scores.indexOf(Math.max(...scores))] ?? 'windows-1252';
}
