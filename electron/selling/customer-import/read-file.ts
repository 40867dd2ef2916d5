import {
  CUSTOMER_ROWS_MAX,
  type CustomerAnswers,
  type CustomerFault,
  type CustomerPreview,
  TARIFFS_MAX,
} from '../../../shared/customer-import.ts';
import { PREVIEW_LENGTH } from '../../../shared/table-import.ts';
import { today } from '../../books/day/day.ts';
import type { Books } from '../../platform/core/core.ts';
import { faultOfUnreadable, openFile } from '../../platform/imports/open-file.ts';
import { readRows } from '../../platform/imports/read-rows.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import { breathe, type Progress } from '../../platform/system/long-work.ts';
import { hasBadges } from '../badges/reading.ts';
import { creditProducts } from '../catalog/products.ts';
import { cardsAmong, type FileCard } from './cards.ts';
import { CUSTOMER_FILE } from './columns.ts';
import { type Holder, holdersAmong } from './holders.ts';
import { type CustomerRow, rowReader } from './row.ts';
import { createTariffs } from './tariffs.ts';

type Reading = Pick<
  CustomerPreview,
  'layout' | 'tariffs' | 'products' | 'faults' | 'faultCount' | 'ignoredColumns' | 'expired' | 'unlimited'
>;

export interface CustomerFile {
  reading: Reading;
  shape: string;
  /** The trading day from which its passes' days are counted. */
  day: number;
  /** There are none of either if the file has a fault. */
  holders: Holder[];
  cards: FileCard[];
}

/** Reads a file by itself, before it is compared with what the site has. A bad file gives faults, never an error. */
export async function readCustomerFile(
  books: Books,
  bytes: Buffer,
  answers: CustomerAnswers | undefined,
  onProgress: Progress,
): Promise<CustomerFile> {
  const { store, settings } = books;
  const file = await openFile(store, settings.shop.currency, bytes, CUSTOMER_FILE, answers);
  const products = creditProducts(store, -1);
  const tariffs = createTariffs(products, file.layout.answers.tariffs);
  const day = today(books);
  const faults: CustomerFault[] = [];
  const unknownTariffs = new Set<string>();
  function onFault(fault: CustomerFault): void {
    // One answer mends every row of a tariff.
    if (fault.cause === 'tariff-unknown' && unknownTariffs.size === unknownTariffs.add(fault.detail).size)
      return;
    faults.push(fault);
  }
  const ofFile = (cause: CustomerFault['cause'], detail = ''): void =>
    onFault({ row: null, column: null, cause, detail });

  const rows: CustomerRow[] = [];
  let ignoredColumns: string[] = [];
  if (file.rowCount > CUSTOMER_ROWS_MAX) ofFile('too-many-rows', String(CUSTOMER_ROWS_MAX));
  else if (file.faults.length > 0) file.faults.forEach(onFault);
  else
    try {
      ignoredColumns = await readRows(file, CUSTOMER_FILE, onProgress, (header) => {
        const read = rowReader(header, { currency: settings.shop.currency, today: day, tariffs, onFault });
        return (filled) => {
          const row = read(filled);
          if (row) rows.push(row);
        };
      });
    } catch (error) {
      onFault(faultOfUnreadable(error));
    }

  const holders = holdersAmong(rows);
  await breathe();
  const cards = cardsAmong(store, environmentOf(settings), rows, holders);
  if (holders.length + cards.length === 0 && faults.length === 0) ofFile('no-rows');
  if (cards.length > 0 && !hasBadges(books)) ofFile('cards-off');
  const total = (name: 'expired' | 'unlimited'): number => rows.reduce((count, row) => count + row[name], 0);
  const reading = {
    layout: file.layout,
    tariffs: tariffs.met().slice(0, TARIFFS_MAX),
    products: products.flatMap(({ sku, name, credit }) =>
      credit && credit.unit !== 'money' ? { sku, name, unit: credit.unit } : [],
    ),
    faults: faults.toSorted((a, b) => (a.row ?? 0) - (b.row ?? 0)).slice(0, PREVIEW_LENGTH),
    faultCount: faults.length,
    ignoredColumns,
    expired: total('expired'),
    unlimited: total('unlimited'),
  };
  return {
    reading,
    shape: file.shape,
    day,
    ...(faults.length > 0 ? { holders: [], cards: [] } : { holders, cards }),
  };
}
