import { dealingCopy } from '../office/payouts/dealings.ts';
import type { Core } from '../platform/core/core.ts';
import { pictureCopy } from '../selling/catalog/pictures.ts';
import { productCopy } from '../selling/catalog/products.ts';
import { staffCopy } from '../selling/staff/members.ts';
import type { Copies } from '../site/records.ts';

/** Where a terminal keeps each kind of the site's data. */
export function copiesOf({ store }: Core): Copies {
  return {
    product: productCopy(store),
    picture: pictureCopy(store),
    staff: staffCopy(store),
    dealing: dealingCopy(store),
  };
}
