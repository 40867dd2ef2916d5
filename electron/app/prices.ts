import { priceEditing } from '../screens/prices/editing.ts';
import { pricePreviews } from '../screens/prices/previews.ts';
import { pricesView } from '../screens/till/pricing.ts';
import { releaseUngranted } from '../selling/sales/promotions.ts';
import type { Frame, Part } from './frame.ts';

/** The price list: what a manager does to it, and what a till shows of it. */
export function prices({ core, site }: Frame): Part {
  releaseUngranted(core.store);
  return {
    commands: { ...priceEditing(core), ...pricePreviews(core, site) },
    views: { prices: () => pricesView(core) },
  };
}
