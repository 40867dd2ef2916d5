import { followErasure } from '../screens/customers/site-erasure.ts';
import { publishPasses, watchPasses } from '../selling/memberships/publish-passes.ts';
import type { Frame, Part } from './frame.ts';

/** Carries out the erasures that come from other terminals, and publishes this terminal's passes. */
export function siteCustomers({ core, site, payments }: Frame): Part {
  if (!site) return {};
  return {
    workers: {
      'site-erasure': (id) => followErasure(core, payments, id),
      'site-passes': () => publishPasses(core),
    },
    resume: () => watchPasses(core),
  };
}
