import type { GateTerms } from '../../../shared/slip/ticket-slip.ts';
import type { Ticket } from '../../../shared/ticket.ts';
import { zoneTag } from '../../../shared/zone-tag.ts';
import type { Core } from '../../platform/core/core.ts';
import { findTariff } from '../catalog/tariffs.ts';
import { allZones } from '../zones/zones.ts';

/** The words follow from the code, so that the paper promises what the gates will do. */
export function gateTermsOf(
  { store, settings }: Pick<Core, 'store' | 'settings'>,
  { scope, entries }: Ticket,
): GateTerms {
  // On a card of several entries, « Toute sortie est définitive » would seem to end the card.
  const isLimited = entries !== null && (scope?.returns || (settings.features?.zones && entries === 1));
  return {
    zones: allZones(store).flatMap(({ id, name }) => (scope?.zones.includes(zoneTag(id)) ? [name] : [])),
    proof: (scope && findTariff(store, scope.tariff)?.proof) ?? null,
    returns: isLimited ? (scope?.returns ?? false) : null,
  };
}
