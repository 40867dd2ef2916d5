import { printable } from './printable.ts';

/** `large` is double width and height, so half as many characters fit. */
export type Emphasis = 'plain' | 'bold' | 'large';

type Figure = { kind: 'image'; pngBase64: string } | { kind: 'qr'; text: string };

/** What a slip says, whatever the paper's width. */
export type Block =
  | { kind: 'text'; text: string; centred?: boolean; emphasis?: Emphasis }
  | { kind: 'pair'; label: string; value: string; emphasis?: Emphasis; indented?: boolean }
  | { kind: 'rule' }
  | { kind: 'gap' }
  | Figure;

export function centred(text: string, emphasis?: Emphasis): Block {
  return { kind: 'text', text, centred: true, emphasis };
}

export function pair(label: string, value: string, emphasis?: Emphasis): Block {
  return { kind: 'pair', label, value, emphasis };
}

export function detail(label: string, value: string): Block {
  return { kind: 'pair', label, value, indented: true };
}

export type Row = { kind: 'text'; text: string; emphasis: Emphasis } | Figure;

/** A slip set to a width. The printer and the on-screen preview both draw exactly these rows. */
export interface Slip {
  columns: number;
  rows: Row[];
}

export function layOut(blocks: Block[], columns: number): Slip {
  return { columns, rows: blocks.flatMap((block) => rowsOf(block, columns)) };
}

function rowsOf(block: Block, columns: number): Row[] {
  if (block.kind === 'image' || block.kind === 'qr') return [block];
  if (block.kind === 'gap') return [{ kind: 'text', text: '', emphasis: 'plain' }];
  if (block.kind === 'rule') return [{ kind: 'text', text: '-'.repeat(columns), emphasis: 'plain' }];
  const { emphasis = 'plain' } = block;
  const width = emphasis === 'large' ? Math.floor(columns / 2) : columns;
  const lines =
    block.kind === 'pair'
      ? pairLines(block.label, block.value, width, block.indented ? '  ' : '')
      : wrap(block.text, width).map((line) => (block.centred ? centre(line, width) : line));
  return lines.map((text) => ({ kind: 'text', text, emphasis }));
}

function centre(line: string, width: number): string {
  return ' '.repeat(Math.floor((width - line.length) / 2)) + line;
}

/** The value takes a row of its own rather than touch the label: `x 2` and `12,50` must not read `x 212,50`. */
function pairLines(label: string, value: string, width: number, indent: string): string[] {
  const labels = wrap(label, width - indent.length).map((line) => indent + line);
  const values = wrap(value, width);
  const last = labels.at(-1) ?? '';
  const [only = ''] = values;
  if (values.length <= 1 && last.length + 2 + only.length <= width) {
    return [...labels.slice(0, -1), last + only.padStart(width - last.length)];
  }
  return [...labels, ...values.map((line) => line.padStart(width))];
}

/** Breaks at ordinary spaces only, so that an amount never parts from its currency. */
function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text
    .split(/[^\S\u00a0\u202f]+/)
    .map(printable)
    .filter(Boolean)) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + 1 + word.length <= width)
      lines[lines.length - 1] = `${last} ${word}`;
    else for (let from = 0; from < word.length; from += width) lines.push(word.slice(from, from + width));
  }
  return lines;
}
