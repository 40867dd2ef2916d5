import { templateCopy } from '../office/alerts/mail/templates.ts';
import { ruleCopy } from '../office/alerts/rule-copy.ts';
import { dealingCopy } from '../office/payouts/dealings.ts';
import type { Core } from '../platform/core/core.ts';
import { purseCopy } from '../selling/badges/purses.ts';
import { pictureCopy } from '../selling/catalog/pictures.ts';
import { termsCopy } from '../selling/catalog/price-terms.ts';
import { productCopy } from '../selling/catalog/products.ts';
import { customerCopy } from '../selling/memberships/customer-copy.ts';
import { passCopy } from '../selling/memberships/publish-passes.ts';
import { activityCopy } from '../selling/slots/activities.ts';
import { staffCopy } from '../selling/staff/members.ts';
import { tenderCopy } from '../selling/tenders/definitions.ts';
import { zoneCopy } from '../selling/zones/zones.ts';
import { readMembership } from '../site/membership.ts';
import type { Copies } from '../site/records.ts';
import { copyOfTerms } from '../site/terms.ts';

/** Where a terminal keeps each kind of the site's data. */
export function copiesOf(core: Core): Copies {
  const { store } = core;
  return {
    // A gate is sent no prices, so what it knows of products is kept as it came.
    ...(readMembership(store)?.duty !== 'gate' && { product: productCopy(store) }),
    zone: zoneCopy(store),
    picture: pictureCopy(store),
    activity: activityCopy(store),
    'customer-category': termsCopy(store, 'customer-category'),
    'price-rule': termsCopy(store, 'price-rule'),
    'price-list': termsCopy(store, 'price-list'),
    promotion: termsCopy(store, 'promotion'),
    tender: tenderCopy(store),
    staff: staffCopy(store),
    dealing: dealingCopy(store),
    customer: customerCopy(core),
    pass: passCopy(store),
    purse: purseCopy(store),
    rule: ruleCopy(core),
    template: templateCopy(store),
    organisation: copyOfTerms(store, 'organisation'),
    'group-booking': copyOfTerms(store, 'group-booking'),
    // A till notes its own arrivals at once, and the hub learns of them from its journal.
    arrival: { ...copyOfTerms(store, 'arrival'), ids: () => [] },
    chart: copyOfTerms(store, 'chart'),
    'invoice-terms': copyOfTerms(store, 'invoice-terms'),
    'regie-terms': copyOfTerms(store, 'regie-terms'),
    survey: copyOfTerms(store, 'survey'),
    'web-shop': copyOfTerms(store, 'web-shop'),
  };
}
