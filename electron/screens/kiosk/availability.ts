import type { Outage } from '../../../shared/kiosk.ts';
import { REMOTE_METHODS, type RemoteMethod, SERVICES, serviceOf } from '../../../shared/means.ts';
import { localTime } from '../../../shared/moment.ts';
import type { Product } from '../../../shared/product.ts';
import { canBeDated } from '../../../shared/ticket.ts';
import type { Core } from '../../platform/core/core.ts';
import type { OpeningHours } from '../../platform/settings/settings.ts';
import { opensFullZone } from '../../selling/zones/zones.ts';
import type { Surroundings } from '../till/status.ts';

const DAY_MINUTES = 24 * 60;

/** The means that work now. Lyra's page needs REST too, or nothing could be given back unattended. */
export function workingMethods({ methods, settings }: Core, surroundings: Surroundings): RemoteMethod[] {
  const usable = methods.filter((method) => method !== 'card-form' || settings.kiosk.keyboard !== 'no');
  return REMOTE_METHODS.filter(
    (method) =>
      method !== 'balance' && usable.includes(method) && surroundings[serviceOf(method)].kind === 'ready',
  );
}

function isOpen(hours: OpeningHours, { day, minutes }: { day: number; minutes: number }): boolean {
  // 1 January 1970 was a Thursday, and the week starts on Monday.
  const covers = (daysAgo: number): boolean => {
    const at = minutes + daysAgo * DAY_MINUTES;
    return hours[(day - daysAgo + 3) % 7]?.some(([from, to]) => from <= at && at < to) ?? false;
  };
  return covers(0) || covers(1);
}

export function outageOf(core: Core, surroundings: Surroundings, productCount: number): Outage | null {
  const { kiosk, shop } = core.settings;
  const { printer } = surroundings;
  if (core.timekeeper.isWrong()) return 'clock';
  if (kiosk.hours && !isOpen(kiosk.hours, localTime(core.clock.now(), shop.timeZone))) return 'closed';
  if (surroundings.diskFull) return 'disk-full';
  if (productCount === 0) return 'nothing-to-sell';
  if (printer === 'checking') return 'starting';
  if (printer !== 'absent' && printer !== 'ready' && printer !== 'paper-low') return printer;
  if (workingMethods(core, surroundings).length > 0) return null;
  return SERVICES.some((service) => surroundings[service].kind === 'checking') ? 'starting' : 'no-payment';
}

/** The references of the products that wait for room in a zone, for a visitor who has chosen this day, or none. */
export function waitingForRoom(core: Core, products: Product[], day: number | null): string[] {
  const isHeldBack = opensFullZone(core);
  return products
    .filter(({ ticket }) =>
      isHeldBack({ ticket, visit: day !== null && canBeDated(ticket) ? { day } : undefined }),
    )
    .map(({ sku }) => sku);
}
