import type { Cell as XlsxCell } from 'write-excel-file/node';
import type { Cell } from './csv.ts';

/** One sheet, whose first row is its headers. Widths are in characters. */
export async function xlsxFile(sheet: string, widths: number[], rows: Cell[][]): Promise<Buffer> {
  // Loaded on demand: every command would otherwise wait for it.
  const { default: writeXlsxFile } = await import('write-excel-file/node');
  const data = rows.map((cells, index) =>
    cells.map((cell) =>
      index === 0 ? { value: String(cell), fontWeight: 'bold' as const } : xlsxCell(cell),
    ),
  );
  const columns = widths.map((width) => ({ width }));
  return writeXlsxFile(data, { sheet, columns, stickyRowsCount: 1 }).toBuffer();
}

function xlsxCell(cell: Cell): XlsxCell {
  if (cell === null || typeof cell === 'number') return cell;
  // The Text format keeps it a text when it is edited. In the file, `_x0041_` would stand for `A`.
  if (typeof cell === 'string')
    return { type: String, format: '@', value: cell.replace(/_(?=x[\da-fA-F]{4}_)/g, '_x005F_') };
  if ('code' in cell) return xlsxCell(cell.code);
  return { type: Number, format: (0).toFixed(cell.decimals), value: cell.figure / 10 ** cell.decimals };
}
