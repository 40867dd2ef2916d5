import type { ExportFormat } from '../../../shared/contract/books.ts';
import type { Books } from '../../platform/core/core.ts';
import { tendersInUse } from '../../selling/tenders/definitions.ts';
import type { HubReader } from '../../site/link.ts';
import { countsCsv } from '../attendance/export.ts';
import { linesCsvFrom } from '../figures/accountant.ts';
import { nameOfExport, sourceOf } from '../figures/books.ts';
import { closingsCsvFrom } from '../figures/closings-csv.ts';
import type { Days } from '../figures/stretches.ts';
import { eReportingOf } from './e-reporting.ts';
import { fecOf } from './fec.ts';

type Writer = (books: Books, hub: HubReader | null, days: Days) => AsyncIterable<string>;

const EXPORTS: Record<ExportFormat, [name: string, extension: string, write: Writer]> = {
  fec: ['ecritures', 'txt', fecOf],
  lines: [
    'ventes',
    'csv',
    (books, hub, days) => linesCsvFrom(books.settings.shop, sourceOf(books, hub, days), tendersInUse(books)),
  ],
  closings: [
    'clotures',
    'csv',
    (books, hub, days) => closingsCsvFrom(sourceOf(books, hub, days), tendersInUse(books)),
  ],
  attendance: ['frequentation', 'csv', countsCsv],
  'e-reporting': ['e-reporting', 'csv', eReportingOf],
};

/** One of the whole site's files for some days. */
export function exportOf(
  books: Books,
  hub: HubReader | null,
  format: ExportFormat,
  days: Days,
): { name: string; parts: AsyncIterable<string> } {
  const [name, extension, write] = EXPORTS[format];
  return { name: nameOfExport(books.settings, name, days, extension), parts: write(books, hub, days) };
}
