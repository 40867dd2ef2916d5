import { headerKey } from '../../platform/imports/columns.ts';
import type { FixedField } from './file-columns.ts';

/** The export of a program whose headers or values mean something else than they would in a merchant's own table. */
export interface Dialect {
  /** A file must have one header of each list. */
  marks: string[];
  /** The fields of some headers. `ignored` lists those that only look like one of Guichet's. */
  columns?: Partial<Record<FixedField | 'ignored', string>>;
  /** Its prices include VAT or not according to a setting, which its export leaves out. */
  basisUnknown?: true;
  /** What stands between a category and the one within it. A cell may list several, between commas. */
  categoryPath?: string;
  /** The label that it gives to the only variant of a product. */
  loneLabel?: RegExp;
}

const ODOO = { basisUnknown: true, categoryPath: ' / ' } as const;

const DIALECTS: Record<string, Dialect> = {
  odoo: { ...ODOO, marks: ['customer taxes, sales taxes, taxes a la vente, taxes de vente, taxes id'] },
  odooWithoutTaxes: {
    ...ODOO,
    marks: ['internal reference, reference interne, default code', 'sales price, prix de vente, list price'],
  },
  prestashop: {
    marks: [
      'price tax excluded, price tax included, tax rules id, id regle de taxes',
      'product id, id, unity, unite',
    ],
    columns: { key: 'id', ignored: 'unit price, prix unitaire, upc, en vente' },
    categoryPath: ' > ',
  },
  shopify: {
    marks: ['handle, url handle', 'title'],
    columns: { category: 'type', active: 'status', ignored: 'product category' },
    basisUnknown: true,
    loneLabel: /^default title$/i,
  },
  square: {
    marks: ['token, reference handle, jeton', 'variation name, nom de la variante, nom de la variation'],
    categoryPath: ' > ',
    loneLabel: /^(?:regular|standard|normal|prix normal|de base)$/i,
  },
  woocommerce: {
    marks: ['regular price, tarif regulier', 'type'],
    columns: { key: 'id', parent: 'parent', rowType: 'type' },
    basisUnknown: true,
    categoryPath: ' > ',
  },
};

export const keysOf = (names: string): string[] => names.split(',').map(headerKey);

export function dialectOf(titles: string[]): Dialect | undefined {
  const keys = new Set(titles.map(headerKey));
  return Object.values(DIALECTS).find(({ marks }) =>
    marks.every((names) => keysOf(names).some((key) => keys.has(key))),
  );
}

/** A till has one level of categories, so it takes the innermost of the first. */
export function categoryIn(text: string, { categoryPath }: Dialect): string {
  if (!categoryPath) return text;
  // Odoo gives a product one category, whose name may hold a comma. WooCommerce escapes such a comma.
  const [first = ''] = categoryPath === ' / ' ? [text] : text.split(/(?<!\\),/);
  const innermost = first.split(categoryPath).at(-1) ?? '';
  return /^(?:all|tous|tout|uncategorized|non classé)$/i.test(innermost)
    ? ''
    : innermost.replaceAll('\\,', ',').trim();
}
