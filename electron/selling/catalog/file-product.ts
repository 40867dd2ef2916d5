import { TRANSLATIONS, VISITOR_LANGUAGES } from '../../../shared/language.ts';
import {
  nameOfVariant,
  OTHER_BARCODES_MAX,
  type Product,
  requireSoundTerms,
  type Variant,
} from '../../../shared/product.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { Conflict, type Money } from './file-money.ts';
import { NAME_MAX_LENGTH, type RowValues } from './file-row.ts';
import type { SiteNames } from './file-site.ts';
import {
  creditOf,
  given,
  put,
  refuseFilled,
  stockOf,
  subscriptionOf,
  ticketOf,
  VALIDITY,
} from './file-terms.ts';

export interface Identity {
  sku: string;
  /** The name of the family, for a row with a variant. */
  name: string;
}

/** Applies a row with no faulty cell to the product that has its reference, or makes a new product. */
export function productOf(
  identity: Identity,
  values: RowValues,
  money: Money,
  before: Product | null,
  site: SiteNames,
): Product | Conflict {
  try {
    const product = describe(identity, values, money, before);
    putTerms(product, values, before, site);
    requireSoundTerms(product);
    return product;
  } catch (error) {
    if (error instanceof Refusal)
      return values.pack?.some(({ sku }) => sku === identity.sku)
        ? new Conflict('pack', 'pack-invalid', identity.sku)
        : new Conflict(values.pack ? 'pack' : 'price', 'terms-conflict');
    if (error instanceof Conflict) return error;
    throw error;
  }
}

function describe({ sku, name }: Identity, values: RowValues, money: Money, before: Product | null): Product {
  const variant = variantOf(name, values.variant, before?.variant);
  const product: Product = {
    ticket: null,
    kiosk: false,
    picture: null,
    barcode: null,
    ...before,
    sku,
    name: variant ? nameOfVariant(variant) : name,
    price: money.price,
    vatRate: money.vatRate,
    category: given(values.category, before?.category),
    ancvEligible: given(values.ancvEligible, before?.ancvEligible) ?? false,
    names: { ...before?.names },
  };
  if (product.name.length > NAME_MAX_LENGTH)
    throw new Conflict('variant', 'text-too-long', String(NAME_MAX_LENGTH));
  put(product, 'variant', variant);
  putBarcodes(product, values);
  for (const language of TRANSLATIONS) put(product.names, language, values[language]);
  const conditions = { ...before?.conditions };
  for (const language of VISITOR_LANGUAGES) put(conditions, language, values[`conditions-${language}`]);
  put(product, 'conditions', Object.keys(conditions).length > 0 ? conditions : null);
  const prices = { ...before?.prices };
  for (const [id, price] of money.prices) put(prices, id, price);
  put(product, 'prices', Object.keys(prices).length > 0 ? prices : null);
  return product;
}

/** With no column for it, a variant stays one for as long as its name starts with its family's. */
function variantOf(
  name: string,
  label: string | null | undefined,
  kept: Variant | undefined,
): Variant | null {
  if (label !== undefined) return label === null ? null : { family: name, label };
  if (!kept || name === kept.family) return kept ?? null;
  const start = nameOfVariant({ family: kept.family, label: '' });
  return name.startsWith(start) ? { family: kept.family, label: name.slice(start.length) } : null;
}

function putBarcodes(product: Product, { barcode, otherBarcodes }: RowValues): void {
  if (barcode === undefined && otherBarcodes === undefined) return;
  const [first, more] = [given(barcode && (barcode[0] ?? null), product.barcode), barcode?.slice(1) ?? []];
  const listed = given(otherBarcodes, more.length > 0 || first === null ? [] : product.otherBarcodes) ?? [];
  const others = [...new Set([...more, ...listed])].filter((code) => code !== first);
  if (others.length > OTHER_BARCODES_MAX || others.some((code) => !/^\d{8,14}$/.test(code)))
    throw new Conflict('otherBarcodes', 'terms-conflict');
  product.barcode = first;
  put(product, 'otherBarcodes', others.length > 0 ? others : null);
}

function putTerms(product: Product, values: RowValues, before: Product | null, site: SiteNames): void {
  const ticket = ticketOf(values, before?.ticket ?? null, site);
  const credit = creditOf(values, before?.credit, site);
  const subscription = subscriptionOf(values, before?.subscription);
  if (ticket && (credit || subscription)) {
    const field = [...VALIDITY, 'ticket' as const].find((term) => values[term]);
    if (!field) throw new Conflict(credit ? 'creditUnit' : 'rhythm', 'terms-conflict');
    throw new Conflict(field, credit ? 'ticket-on-credit' : 'ticket-on-subscription');
  }
  if (ticket && given(values.pack, before?.pack)) refuseFilled(values, [...VALIDITY, 'ticket']);
  if (!ticket)
    refuseFilled(values, credit ? ['activity', 'returns'] : ['activity', 'returns', 'zones', 'proof']);
  product.ticket = ticket;
  put(product, 'credit', credit);
  put(product, 'subscription', subscription);
  put(product, 'pack', values.pack);
  put(product, 'stock', stockOf(values, before?.stock));
  put(product, 'accompanied', values.accompanied === false ? null : values.accompanied);

  const sellsAlone = !!(ticket ?? credit ?? product.pack);
  if (values.kiosk && !sellsAlone) throw new Conflict('kiosk', 'kiosk-needs-ticket');
  // As in the configuration file, a new ticket is on the kiosk unless the file says otherwise.
  product.kiosk = sellsAlone && (given(values.kiosk, before?.kiosk ?? !product.pack) ?? false);
}
