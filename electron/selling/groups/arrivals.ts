import { type Arrival, arrivalId } from '../../../shared/organisation.ts';
import { headsOf } from '../../../shared/party.ts';
import type { Basket } from '../../../shared/pricing.ts';
import type { Environment } from '../../../shared/sale-record.ts';
import type { Store } from '../../platform/store/store.ts';
import { keepTerms, readTerms } from '../../site/terms.ts';

export function arrivalOf(store: Store, booking: string, day: number): Arrival | null {
  return readTerms(store, 'arrival', arrivalId(booking, day));
}

/** A till that is cut off must not sell a booking's places twice, so it does not wait for the hub's word. */
export function noteArrival(
  store: Store,
  sale: { reference: string; environment: Environment; basket: Basket },
): void {
  const { reference, environment, basket } = sale;
  const booking = basket.party?.booking;
  if (booking && environment !== 'training')
    keepTerms(store, 'arrival', arrivalId(booking.id, booking.day), {
      heads: headsOf(basket.lines),
      reference,
    });
}
