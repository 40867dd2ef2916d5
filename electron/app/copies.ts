import { templateCopy } from '../office/alerts/mail/templates.ts';
import { ruleCopy } from '../office/alerts/rule-copy.ts';
import { dealingCopy } from '../office/payouts/dealings.ts';
import type { Core } from '../platform/core/core.ts';
import { pictureCopy } from '../selling/catalog/pictures.ts';
import { productCopy } from '../selling/catalog/products.ts';
import { customerCopy } from '../selling/memberships/customer-copy.ts';
import { passCopy } from '../selling/memberships/publish-passes.ts';
import { staffCopy } from '../selling/staff/members.ts';
import type { Copies } from '../site/records.ts';

/** Where a terminal keeps each kind of the site's data. */
export function copiesOf(core: Core): Copies {
  const { store } = core;
  return {
    product: productCopy(store),
    picture: pictureCopy(store),
    staff: staffCopy(store),
    dealing: dealingCopy(store),
    customer: customerCopy(core),
    pass: passCopy(store),
    rule: ruleCopy(core),
    template: templateCopy(store),
  };
}
