import type { Pace } from '../system/long-work.ts';
import { columnIndex, type Row, requireWithin } from './table.ts';
import { attribute, pacedElements } from './xml.ts';

/** The cells that are merged downwards, by their first row. */
export type Merges = Map<number, { column: number; lastRow: number }[]>;

export async function mergesOf(sheet: Buffer, pace: Pace): Promise<Merges> {
  const merges: Merges = new Map();
  const tail = sheet.subarray(Math.max(0, sheet.lastIndexOf('sheetData>')));
  const start = tail.indexOf('mergeCells');
  if (start === -1) return merges;
  let count = 0;
  const list = tail.subarray(tail.lastIndexOf('<', start));
  for await (const merge of pacedElements(list, 'mergeCell', pace)) {
    requireWithin('too-many-lines', ++count);
    const [, letters = 'A', first = 0, last = 0] =
      /^([A-Z]{1,3})(\d+):[A-Z]+(\d+)$/.exec(attribute(merge, 'ref') ?? '') ?? [];
    if (Number(last) <= Number(first)) continue;
    const known = merges.get(Number(first)) ?? [];
    known.push({ column: columnIndex(letters), lastRow: Number(last) });
    merges.set(Number(first), known);
  }
  return merges;
}

/** Gives a merged cell to each of its rows. It stays in its first column, or a title would fill every one. */
export async function* withMerges(
  rows: AsyncIterable<Row>,
  merges: Merges,
  expand: (bytes: number) => void,
): AsyncGenerator<Row> {
  let open: { column: number; lastRow: number; top: Row['cells'] }[] = [];
  for await (const { number, cells } of rows) {
    const above = open.filter(({ lastRow }) => lastRow >= number);
    expand(above.length);
    let own: ReturnType<Row['cells']> | undefined;
    const top = (): ReturnType<Row['cells']> => (own ??= cells());
    open = above.concat((merges.get(number) ?? []).map((merge) => ({ ...merge, top })));
    yield {
      number,
      cells() {
        const filled = [...top()];
        for (const merge of above) filled[merge.column] = merge.top()[merge.column];
        expand(filled.length);
        return filled;
      },
    };
  }
}
