import { writeFile } from 'node:fs/promises';
import type { Parcel } from '../../../shared/contract/office.ts';
import { isoDay } from '../../../shared/moment.ts';
import { DECIMALS } from '../../../shared/money.ts';
import { valueAtCost } from '../../../shared/stock.ts';
import { calendarDay } from '../../books/day/day.ts';
import type { Books } from '../../platform/core/core.ts';
import { type Cell, CSV_START, csvRow } from '../../platform/spreadsheets/csv.ts';
import type { WindowFiles } from '../../platform/window-files/window-files.ts';
import { searchStock } from '../../selling/stock/levels.ts';

const HEADERS = [
  'Référence',
  'Désignation',
  'Catégorie',
  'Quantité',
  'Seuil d’alerte',
  'Coût unitaire',
  'Valeur',
];

/** Today's stock and its value, for the accountant. */
export function exportStock(books: Books, windowFiles: WindowFiles): Promise<Parcel> {
  const decimals = DECIMALS[books.settings.shop.currency];
  const money = (figure: number | null): Cell => (figure === null ? null : { figure, decimals });
  const rows = searchStock(books, '', false, -1).map((item) => {
    const { sku, name, category, level, alertAt, cost } = item;
    return csvRow([
      { code: sku },
      name,
      category,
      level,
      alertAt,
      money(cost),
      money(valueAtCost(level, item)),
    ]);
  });
  return windowFiles.offer(`stock-${isoDay(calendarDay(books))}.csv`, (path) =>
    writeFile(path, CSV_START + csvRow(HEADERS) + rows.join('')),
  );
}
