import {
  type FileKind,
  headerKey,
  headerWords,
  type Meaning,
  RANK,
  vocabularyOf,
} from '../../platform/imports/columns.ts';
import { COLUMNS, type Field, type FixedField, headerOfCategoryPrice } from './file-columns.ts';
import { OPTION, revise } from './file-context.ts';
import type { SiteNames } from './file-site.ts';
import { rateOfFlag } from './file-vat.ts';

// What each column of a catalogue is taken for. Where two could hold the price or the rate, they get one rank.

const named = vocabularyOf<FixedField>(COLUMNS);

export const SAYS_WITH_VAT =
  /\b(?:ttc|t t c|tvac|toutes taxes|(?:tva|taxes?) (?:inclus|compris)e?s?|(?:inc|incl|including|with) (?:vat|tax)|(?:vat|tax) (?:incl|included))\b/;
export const SAYS_BEFORE_VAT =
  /\b(?:ht|h t|htva|hors (?:taxes?|tva)|(?:ex|excl|excluding|before|without) (?:vat|tax)|(?:vat|tax) (?:excl|excluded)|(?:tva|taxes?) (?:en sus|non (?:inclus|compris)e?s?))\b/;

const PRICE_WORD = /^(?:nouveaux? |new |unit |sales? |selling )?(?:prix|tarifs?|montant|price|p ?[uv])\b/;
const NOT_THE_PRICE =
  /\b(?:achats?|couts?|costs?|revient|fournisseurs?|purchase|wholesale|min|minimum|total|ancien|old|promo|barre|marge|stock|kg|litre|emporter|takeaway)\b/;
/** What a header may hold beside « TTC » or « HT », and still be the selling price itself. */
const PLAIN_PRICE =
  /^(?:nouveaux?|new|prix|tarifs?|price|p?[uv]|de|vente|unitaire|public|unit|sales?|selling|retail|base|20\d\d)*$/;
const RATE = /^(?:taux(?:de)?(?:tva|taxe)(?:vente)?|tvataux|(?:vat|tax)rate|tvatx)$/;

function priceMeaning(title: string): Meaning<Field> | undefined {
  const words = headerWords(title).replace(/ (?:en |in )?(?:eur|euros?|xpf)\b| en$/, '');
  if (NOT_THE_PRICE.test(words)) return undefined;
  const isPlain = (says: RegExp): boolean => PLAIN_PRICE.test(words.replace(says, '').replaceAll(' ', ''));
  if (SAYS_BEFORE_VAT.test(words)) {
    if (isPlain(SAYS_BEFORE_VAT)) return { field: 'priceBeforeVat', rank: RANK.usual };
    return /^montant ht$/.test(words) ? { field: 'priceBeforeVat', rank: RANK.loose } : undefined;
  }
  if (SAYS_WITH_VAT.test(words) && isPlain(SAYS_WITH_VAT))
    return { field: 'price', rank: RANK.explicit + Number(words !== 'ttc') };
  if (!PRICE_WORD.test(words) || words === 'tarif' || words === 'montant' || words === 'sale price')
    return undefined;
  // A price for one year, or for one of several shops, is a rival of the plain one.
  const rival = SAYS_WITH_VAT.test(words) || isPlain(/^$/) || /^(?:price|prix) \[/i.test(title);
  return rival ? { field: 'price', rank: RANK.usual } : undefined;
}

function fixedMeaning(title: string): Meaning<Field> | undefined {
  const key = headerKey(title);
  if (RATE.test(key)) return { field: 'vat', rank: RANK.explicit };
  if (OPTION.test(key)) return { field: 'variant', rank: RANK.loose };
  if (rateOfFlag(title) !== null) return { field: 'vatFlag', rank: RANK.usual };
  // These two may stand side by side, and a till needs only one.
  if (key === 'upc') return { field: 'barcode', rank: RANK.loose };
  return priceMeaning(title) ?? named(title);
}

export function catalogKind(site: SiteNames, rates: number[]): FileKind<Field> {
  const categoryPrices = (headersOf: (name: string) => string[]): Map<string, Meaning<Field>> =>
    new Map(
      site.customerCategories.flatMap(({ id, name }) =>
        headersOf(name).map(
          (header) => [headerKey(header), { field: `price:${id}`, rank: RANK.usual }] as const,
        ),
      ),
    );
  const exported = categoryPrices((name) => [
    headerOfCategoryPrice(name),
    `Prix ${name} TTC`,
    `Tarif ${name} TTC`,
  ]);
  const typed = categoryPrices((name) => [name, `Prix ${name}`, `Tarif ${name}`, `Price ${name}`]);
  return {
    name: 'catalog',
    fields: [
      ...(Object.keys(COLUMNS) as Field[]),
      ...site.customerCategories.map(({ id }) => `price:${id}` as const),
    ],
    required: [['name'], ['price', 'priceBeforeVat']],
    repeatable: ['variant', 'vatFlag'],
    meaningOf: (title) =>
      exported.get(headerKey(title)) ?? fixedMeaning(title) ?? typed.get(headerKey(title)),
    revise: (meanings, titles, samples) => revise(meanings, titles, samples, rates),
  };
}
