import type { Bitmap } from '../bitmap.ts';

export type Alignment = 'left' | 'center' | 'right';

export interface TextStyle {
  bold: boolean;
  underline: boolean;
  inverted: boolean;
  font: 'A' | 'B';
  /** Multiples of the font's own size, from 1 to 8. */
  size: { width: number; height: number };
}

export interface Span extends TextStyle {
  text: string;
}

export interface Line {
  text: string;
  align: Alignment;
  /** True when all the visible characters are bold. */
  bold: boolean;
  /** The largest on the line. */
  size: TextStyle['size'];
  spans: Span[];
}

export interface PrintedImage extends Bitmap {
  align: Alignment;
  /** The index in `lines` of the line that follows the image. */
  beforeLine: number;
}

export interface Paper {
  text: string;
  lines: Line[];
  images: PrintedImage[];
}

export const FONT_WIDTH_DOTS = { A: 12, B: 9 } as const;

/** The paper under the print head, up to the next cut. */
export interface Roll {
  readonly widthDots: number;
  write(text: string, style: TextStyle, align: Alignment): void;
  tab(style: TextStyle, align: Alignment): void;
  /** Prints the line in progress, even for a count of 0. That line is the first of the count. */
  feedLines(count: number): void;
  discardLine(): void;
  printImage(bitmap: Bitmap, align: Alignment): void;
  cut(): Paper;
}

const TAB_DOTS = 8 * FONT_WIDTH_DOTS.A;

export function createRoll(columns: number): Roll {
  const widthDots = columns * FONT_WIDTH_DOTS.A;
  let lines: Line[] = [];
  let images: PrintedImage[] = [];
  let current: { align: Alignment; usedDots: number; runs: { text: string; style: TextStyle }[] } | undefined;

  function feedLines(count: number): void {
    const blankCount = current ? count - 1 : count;
    if (current)
      lines.push(
        lineOf(
          current.align,
          current.runs.map(({ text, style }) => ({ text, ...style })),
        ),
      );
    current = undefined;
    for (let blank = 0; blank < blankCount; blank++) lines.push(lineOf('left', []));
  }

  function write(text: string, style: TextStyle, align: Alignment): void {
    const characterDots = FONT_WIDTH_DOTS[style.font] * style.size.width;
    for (const character of text) {
      if (current && current.usedDots + characterDots > widthDots) feedLines(1);
      // A line keeps the alignment it began with.
      current ??= { align, usedDots: 0, runs: [] };
      current.usedDots += characterDots;
      const run = current.runs.at(-1);
      if (run?.style === style) run.text += character;
      else current.runs.push({ text: character, style });
    }
  }

  return {
    widthDots,
    write,
    feedLines,
    tab(style, align) {
      const gapDots = TAB_DOTS - ((current?.usedDots ?? 0) % TAB_DOTS);
      write(' '.repeat(Math.ceil(gapDots / (FONT_WIDTH_DOTS[style.font] * style.size.width))), style, align);
    },
    discardLine() {
      current = undefined;
    },
    printImage(bitmap, align) {
      feedLines(0);
      images.push({ ...bitmap, align, beforeLine: lines.length });
    },
    cut() {
      feedLines(0);
      // The feed that brings the last line past the blade is margin, not content.
      const length = Math.max(
        lines.findLastIndex(({ text }) => text !== '') + 1,
        images.at(-1)?.beforeLine ?? 0,
      );
      const kept = lines.slice(0, length);
      const paper = { text: kept.map(({ text }) => text).join('\n'), lines: kept, images };
      lines = [];
      images = [];
      return paper;
    },
  };
}

function lineOf(align: Alignment, spans: Span[]): Line {
  const visible = spans.filter(({ text }) => text.trim() !== '');
  return {
    text: spans.map(({ text }) => text).join(''),
    align,
    bold: visible.length > 0 && visible.every(({ bold }) => bold),
    size: {
      width: Math.max(1, ...spans.map(({ size }) => size.width)),
      height: Math.max(1, ...spans.map(({ size }) => size.height)),
    },
    spans,
  };
}
