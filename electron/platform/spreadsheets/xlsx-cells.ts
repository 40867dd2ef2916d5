import { DAY_MS } from '../../../shared/moment.ts';
import { maskOf } from './number-mask.ts';
import {
  columnIndex,
  type Mask,
  type NumberCell,
  type ReadCell,
  requireWithin,
  UnreadableTable,
} from './table.ts';
import { allElements, attribute, elements, firstElement, type XmlElement, xmlText } from './xml.ts';

// A number's format is part of its meaning: 0.055 may show as 5,5 %, 12 as 0012, and 46660 as a date.

type Shown = NumberCell['shown'] | 'date';

interface Look {
  shown: Shown;
  mask?: Mask;
}

/** The data that the cells of every sheet refer to. */
export interface Workbook {
  strings: string[];
  /** The look of each style, by its number. */
  looks: Look[];
  /** Old Mac workbooks count days from 1904. */
  from1904: boolean;
  /** The cells read so far, in all the sheets. */
  cellsRead: number;
  /** Counts memory that the XML's size hides: each use of a shared string, and a row's skipped columns. */
  expand(bytes: number): void;
}

export function looksOf(styles: string): Look[] {
  const within = (list: string, name: string): XmlElement[] =>
    allElements(firstElement(styles, list)?.content ?? '', name);
  const custom = new Map(
    within('numFmts', 'numFmt').map((format) => [
      attribute(format, 'numFmtId'),
      customLook(attribute(format, 'formatCode') ?? ''),
    ]),
  );
  return within('cellXfs', 'xf').map((style) => {
    const id = attribute(style, 'numFmtId');
    return custom.get(id) ?? builtInLook(Number(id));
  });
}

/** The built-in number formats are those of ECMA-376, part 1, 18.8.30. */
function builtInLook(id: number): Look {
  const withCents = [2, 4, 7, 8, 39, 40, 43, 44].includes(id);
  return withCents ? customLook('0.00') : { shown: shownByBuiltIn(id) };
}

function shownByBuiltIn(id: number): Shown {
  if (id === 9 || id === 10) return 'percent';
  if (id === 11 || id === 48) return 'scientific';
  return (id >= 14 && id <= 22) || (id >= 45 && id <= 47) ? 'date' : 'plain';
}

function customLook(wholeCode: string): Look {
  // Excel allows 255 characters.
  const code = wholeCode.slice(0, 255);
  const shown = shownBy(code);
  return shown === 'plain' || typeof shown === 'number' ? { shown, mask: maskOf(code) } : { shown };
}

function shownBy(code: string): Shown {
  // Quoted and escaped characters, colours and currencies do not change the kind of number.
  const [bare = ''] = code.replace(/"[^"]*"|[\\_*].|\[[^\]]*\]|general|\s/gi, '').split(';');
  if (bare.includes('%')) return 'percent';
  if (/e[+-]/i.test(bare)) return 'scientific';
  if (/[dmyhs]/i.test(bare) && !/[#0]/.test(bare.replace(/s\.0+/i, 's'))) return 'date';
  return /^0+$/.test(bare) ? bare.length : 'plain';
}

/** A string may be in several runs of different fonts, and followed by a phonetic guide. */
export function stringOf(xml: string): string {
  const guide = xml.search(/<(?:\w+:)?rPh\b/);
  let text = '';
  for (const run of elements(guide === -1 ? xml : xml.slice(0, guide), 't')) text += xmlText(run.content);
  return text.replace(/_x([\da-fA-F]{4})_/g, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
}

export function cellsOf(row: string, workbook: Workbook): (ReadCell | undefined)[] {
  const cells: (ReadCell | undefined)[] = [];
  let index = -1;
  for (const cell of elements(row, 'c')) {
    const letters = /^[A-Z]+/.exec(attribute(cell, 'r') ?? '')?.[0];
    index = letters ? columnIndex(letters) : index + 1;
    requireWithin('too-many-columns', index + 1);
    requireWithin('too-many-cells', ++workbook.cellsRead);
    if (cell.content !== '') cells[index] = cellOf(cell, workbook);
  }
  workbook.expand(cells.length);
  return cells;
}

function cellOf(cell: XmlElement, { strings, looks, from1904, expand }: Workbook): ReadCell {
  const type = attribute(cell, 't');
  if (type === 'inlineStr') return stringOf(cell.content);
  const text = xmlText(firstElement(cell.content, 'v')?.content ?? '');
  if (type === 'str') return text;
  if (text === '') {
    // A program that writes formulas often leaves them for Excel to compute.
    const formula = firstElement(cell.content, 'f');
    return formula ? { kind: 'error', text: `=${xmlText(formula.content)}` } : '';
  }
  if (type === 's') {
    const shared = strings[Number(text)];
    if (shared === undefined) throw new UnreadableTable('file-damaged');
    expand(shared.length);
    return shared;
  }
  if (type === 'b') return String(text === '1' || text === 'true');
  if (type === 'd') return { kind: 'date', text: text.slice(0, 10) };
  const value = Number(text);
  if (type === 'e' || !Number.isFinite(value)) return { kind: 'error', text };
  const { shown = 'plain', mask } = looks[Number(attribute(cell, 's') ?? 0)] ?? {};
  if (value === 0 && mask?.hidesZero) return '';
  if (shown !== 'date')
    return mask ? { kind: 'number', value, shown, mask } : { kind: 'number', value, shown };
  const date = new Date((from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30)) + value * DAY_MS);
  return { kind: 'date', text: date.toJSON()?.slice(0, 10) ?? text };
}
