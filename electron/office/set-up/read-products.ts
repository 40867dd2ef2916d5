import { explainProblem } from '../../../shared/messages/refusals.ts';
import { parseMoney } from '../../../shared/money.ts';
import { nameOfVariant, type Product, requireSoundTerms } from '../../../shared/product.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { barcodeKey } from '../../../shared/scan/read-scan.ts';
import { requireVatRate, type Settings } from '../../platform/settings/settings.ts';
import type { Config } from './config.ts';
import { ConfigError } from './config-error.ts';
import { categoryPricesOf } from './read-prices.ts';

type PictureAt = (field: string, source: string | null) => string | null;

/** Reads the products, with the checks that need the shop's settings or the other products. */
export function productsOf(
  rows: NonNullable<Config['products']>,
  settings: Settings,
  pictureAt: PictureAt,
  activities: { id: string }[] = [],
): Product[] {
  const faults: string[] = [];
  const seen = new Map<string, number>();
  const claim = (index: number, field: string, value: string): void => {
    const first = seen.get(`${field} ${value}`);
    if (first === undefined) seen.set(`${field} ${value}`, index);
    else faults.push(`products[${index}].${field} is the same as that of products[${first}]`);
  };

  const products = rows.flatMap(
    ({ price, vat, names = {}, subscription: terms, credit, activity, stock, ...row }, index): Product[] => {
      const { variant: label, prices, conditions, accompanied, pack, ...product } = row;
      const { sku, barcode, ticket, kiosk = !!(ticket ?? credit ?? pack) } = product;
      const variant = label === undefined ? undefined : { family: product.name, label };
      if (variant && nameOfVariant(variant).length > 120)
        faults.push(`products[${index}].name is longer than 120 characters, with its variant`);
      if (vat === undefined && !settings.shop.vatExemption && !pack)
        faults.push(`products[${index}].vat is missing`);
      const vatRate = vat ?? settings.defaultVatRate;
      claim(index, 'sku', sku);
      if (barcode !== null) claim(index, 'barcode', barcodeKey(barcode));
      if (kiosk && !ticket && !credit && !pack)
        faults.push(`products[${index}].kiosk needs a ticket: a kiosk has nothing else to hand over`);
      if (activity !== undefined && !activities.some(({ id }) => id === activity))
        faults.push(
          `products[${index}].activity is ${activity}, which is not the id of one of the activities`,
        );
      if (activity !== undefined && ticket?.entries !== 1)
        faults.push(`products[${index}].activity needs a ticket of one entry, such as "ticket": "day"`);
      const picture = pictureAt(`products[${index}].picture`, product.picture);
      try {
        requireVatRate(settings, vatRate);
        const { currency } = settings.shop;
        const first = terms?.first && {
          amount: parseMoney(terms.first.price, currency),
          count: terms.first.count,
        };
        const read: Product = {
          ...{ ...product, price: parseMoney(price, currency), vatRate, kiosk, picture, names },
          ...(ticket && activity !== undefined && { ticket: { ...ticket, activity } }),
          ...(terms && { subscription: { ...terms, first: first ?? null } }),
          ...(credit && { credit }),
          ...(variant && { variant, name: nameOfVariant(variant) }),
          ...(prices && { prices: categoryPricesOf(prices, currency) }),
          ...(conditions && { conditions }),
          ...(accompanied && { accompanied }),
          ...(pack && { pack }),
          ...(stock && {
            stock: { ...stock, cost: stock.cost === null ? null : parseMoney(stock.cost, currency) },
          }),
        };
        requireSoundTerms(read);
        return [read];
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        faults.push(`products[${index}] (${sku}): ${explainProblem(error.problem, 'en')}`);
        return [];
      }
    },
  );
  if (faults.length > 0) throw new ConfigError(faults);
  return products;
}
