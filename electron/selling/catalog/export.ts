import { TRANSLATIONS, VISITOR_LANGUAGES } from '../../../shared/language.ts';
import { isoDay } from '../../../shared/moment.ts';
import { type Currency, DECIMALS } from '../../../shared/money.ts';
import type { Product } from '../../../shared/product.ts';
import type { Settings } from '../../platform/settings/settings.ts';
import { literal } from '../../platform/spreadsheets/cell-text.ts';
import { type Cell, CSV_START, csvRow } from '../../platform/spreadsheets/csv.ts';
import { type Column, xlsxFile } from '../../platform/spreadsheets/write-xlsx.ts';
import type { Store } from '../../platform/store/store.ts';
import { breathe } from '../../platform/system/long-work.ts';
import { COLUMNS, type FixedField, headerOfCategoryPrice } from './file-columns.ts';
import { nameOf, type SiteNames, siteNames } from './file-site.ts';
import { packText, RHYTHM_WORDS, UNIT_WORDS } from './file-values.ts';
import { pagesOfProducts } from './products.ts';

const text = (value: string | null | undefined): Cell => (value ? literal(value) : null);
const flag = (value: boolean): Cell => (value ? 'oui' : 'non');
const day = (value: number | null | undefined): Cell => (value ? isoDay(value) : null);

const money = (amount: number | null | undefined, currency: Currency): Cell =>
  amount == null ? null : { figure: amount, decimals: DECIMALS[currency] };

type Exported = [
  field: FixedField,
  width: number,
  cell: (product: Product, currency: Currency, site: SiteNames) => Cell,
];

/** There is no « Billet » column: a product with a ticket's terms is a ticket. */
const EXPORTED: Exported[] = [
  ['sku', 16, ({ sku }) => text(sku)],
  ['name', 36, ({ name, variant }) => text(variant?.family ?? name)],
  ['price', 11, ({ price }, currency) => money(price, currency)],
  ['vat', 7, ({ vatRate }) => ({ figure: vatRate, decimals: 2 })],
  ['barcode', 17, ({ barcode }) => (barcode && /^(?:0+|-+)$/.test(barcode) ? `'${barcode}` : text(barcode))],
  ['category', 18, ({ category }) => text(category)],
  ['ancvEligible', 17, ({ ancvEligible }) => flag(ancvEligible)],
  ['kiosk', 8, ({ kiosk }) => flag(kiosk)],
  ['admissions', 11, ({ ticket }) => ticket?.admissions ?? null],
  ['entries', 9, ({ ticket }) => ticket?.entries ?? null],
  ['days', 8, ({ ticket }) => ticket?.days ?? null],
  ['from', 12, ({ ticket }) => day(ticket?.from)],
  ['until', 17, ({ ticket }) => day(ticket?.until)],
  ...TRANSLATIONS.map((language): Exported => [language, 28, ({ names }) => text(names[language])]),
];

/** These come last, and only if a product needs them. Each group follows the SQL that finds such a product. */
const IF_USED: [used: string, ...columns: Exported[]][] = [
  ['variant', ['variant', 18, ({ variant }) => text(variant?.label)]],
  ['otherBarcodes', ['otherBarcodes', 30, ({ otherBarcodes }) => text(otherBarcodes?.join(' | '))]],
  [
    "coalesce(ticket ->> '$.zones[0]', credit ->> '$.zones[0]')",
    [
      'zones',
      24,
      ({ ticket, credit }, _, site) =>
        text((ticket ?? credit)?.zones?.map((id) => nameOf(site.zones, id)).join(', ')),
    ],
  ],
  [
    "ticket ->> 'activity'",
    [
      'activity',
      20,
      ({ ticket }, _, site) => text(ticket?.activity && nameOf(site.activities, ticket.activity)),
    ],
  ],
  [
    "coalesce(ticket ->> 'proof', credit ->> 'proof')",
    ['proof', 28, ({ ticket, credit }) => text((ticket ?? credit)?.proof)],
  ],
  ["nullif(ticket ->> 'returns', 0)", ['returns', 16, ({ ticket }) => ticket && flag(!!ticket.returns)]],
  [
    'credit',
    ['creditUnit', 18, ({ credit }) => text(credit && UNIT_WORDS[credit.unit][0])],
    ['creditAmount', 19, ({ credit }) => credit?.amount ?? null],
    ['missedExit', 19, ({ credit }) => credit?.missedExit ?? null],
  ],
  [
    'subscription',
    ['rhythm', 24, ({ subscription }) => text(subscription && RHYTHM_WORDS[subscription.rhythm][0])],
    ['payments', 24, ({ subscription }) => subscription?.count ?? null],
    ['firstAmount', 33, ({ subscription }, currency) => money(subscription?.first?.amount, currency)],
    ['firstCount', 33, ({ subscription }) => subscription?.first?.count ?? null],
  ],
  ['pack', ['pack', 36, ({ pack }) => text(pack && packText(pack))]],
  [
    'conditions',
    ...VISITOR_LANGUAGES.map(
      (code): Exported => [`conditions-${code}`, 36, ({ conditions }) => text(conditions?.[code])],
    ),
  ],
  ['accompanied', ['accompanied', 20, ({ accompanied }) => flag(!!accompanied)]],
  [
    'stock',
    ['stocked', 12, ({ stock }) => flag(!!stock)],
    ['cost', 17, ({ stock }, currency) => money(stock?.cost, currency)],
    ['alertAt', 18, ({ stock }) => stock?.alertAt ?? null],
  ],
];

interface ExportedColumn extends Column {
  cell(product: Product): Cell;
}

async function columnsOf(store: Store, currency: Currency): Promise<ExportedColumn[]> {
  const site = siteNames(store);
  const fixed = [...EXPORTED];
  for (const [used, ...group] of IF_USED) {
    if (store.get(`SELECT 1 FROM products WHERE ${used} IS NOT NULL`)) fixed.push(...group);
    await breathe();
  }
  return [
    ...fixed.map(([field, width, cell]) => ({
      header: COLUMNS[field].header,
      width,
      cell: (product: Product) => cell(product, currency, site),
    })),
    ...site.customerCategories.map(({ id, name }) => ({
      header: headerOfCategoryPrice(name),
      width: 22,
      cell: ({ prices }: Product) => money(prices?.[id], currency),
    })),
  ];
}

/** Exports the catalogue without its pictures, in a form that imports back to the same products. */
export async function exportCatalog(
  store: Store,
  settings: Settings,
  format: 'csv' | 'xlsx',
): Promise<Buffer> {
  const columns = await columnsOf(store, settings.shop.currency);
  const pages = pagesOfCells(store, columns);
  if (format === 'xlsx') return xlsxFile('Catalogue', columns, pages);
  let csv = CSV_START + csvRow(columns.map(({ header }) => header));
  for await (const page of pages) csv += page.map(csvRow).join('');
  return Buffer.from(csv);
}

async function* pagesOfCells(store: Store, columns: ExportedColumn[]): AsyncGenerator<Cell[][]> {
  for (const products of pagesOfProducts(store)) {
    yield products.map((product) => columns.map(({ cell }) => cell(product)));
    await breathe();
  }
}
