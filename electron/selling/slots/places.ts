import { type SlotId, slotKey } from '../../../shared/activity.ts';
import { headsOf } from '../../../shared/party.ts';
import type { Line } from '../../../shared/pricing.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { Environment } from '../../../shared/sale-record.ts';
import type { Booking, TicketTerms } from '../../../shared/ticket.ts';
import type { Core } from '../../platform/core/core.ts';
import type { Store } from '../../platform/store/store.ts';
import { readMembership } from '../../site/membership.ts';
import { post } from '../../site/outbox.ts';
import { noteSlotsChange } from '../../site/slot-counts.ts';

// A place is a key that the hub holds for this terminal, until this terminal releases it. Here it has a holder: a
// sale's id, or one of these. Passing it from one holder to another needs no word from the hub.

/** A kiosk's visitor chooses before there is a sale, and can go through several. */
export const VISITOR = 'visitor';
export const ALLOTMENT = 'allotment';
/** A place that a command has just obtained, and is about to use. */
export const SPARE = 'spare';

/** A basket keeps its places for this long after the last thing that happened to it. */
export const HOLD_MS = 15 * 60_000;

export interface Holding {
  holder: string;
  environment: Environment;
}

export interface Need extends SlotId {
  places: number;
}

export interface Place extends SlotId, Holding {
  key: string;
  forcedBy: string | null;
}

/** Work needs places that this terminal does not have. `securing` obtains them, and runs the work again. */
export class PlacesMissing extends Refusal {
  readonly environment: Environment;
  readonly missing: Need[];

  constructor(environment: Environment, missing: Need[]) {
    super('slot-unheld');
    this.environment = environment;
    this.missing = missing;
  }
}

interface SaleWithPlaces {
  id: string;
  origin: string;
  environment: Environment;
  basket: { lines: Line[] };
}

export function holdingOf({ id, origin, environment }: Omit<SaleWithPlaces, 'basket'>): Holding {
  return { holder: origin === 'kiosk' ? VISITOR : id, environment };
}

/** The part of a line that says whether it takes places. */
export interface Placed extends Pick<Line, 'visit'> {
  ticket?: Pick<TicketTerms, 'activity'>;
}

export function slotOf({ ticket, visit }: Placed): SlotId | undefined {
  if (!ticket?.activity || !visit?.slot) return undefined;
  return { activity: ticket.activity, day: visit.day, minutes: visit.slot.minutes };
}

/** Several tariffs share one slot's places. Those that a group's booking holds need no asking. */
export function needsOf(lines: Line[]): Need[] {
  const needs = lines.flatMap((line) => {
    const slot = slotOf(line);
    return slot ? { slot, line } : [];
  });
  return [...Map.groupBy(needs, ({ slot }) => slotKey(slot)).values()].flatMap((same) => {
    const booked = Math.max(...same.map(({ line }) => line.visit?.booked ?? 0));
    const places = headsOf(same.map(({ line }) => line)) - booked;
    return same[0] && places > 0 ? { ...same[0].slot, places } : [];
  });
}

/** The hub forgets what it had granted when it is restored, or when this terminal begins an epoch. */
export function eraOfGrants(store: Store): string {
  const { generation, epoch, resuming } = readMembership(store) ?? {};
  return resuming ? '' : `${generation} ${epoch}`;
}

const SELECT = 'SELECT key, holder, environment, activity, day, minutes, forced_by AS forcedBy FROM places';

/** A holder's places that can be sold. Those that were forced come last. */
export function placesOf(store: Store, { holder, environment }: Holding): Place[] {
  return store.all(
    `${SELECT} WHERE holder = ? AND environment = ? AND (granted_in = ? OR forced_by IS NOT NULL)
     ORDER BY forced_by IS NOT NULL, rowid`,
    ...[holder, environment, eraOfGrants(store)],
  );
}

export function placesIn(places: Place[], slot: SlotId): Place[] {
  return places.filter((place) => slotKey(place) === slotKey(slot));
}

function missingFrom(places: Place[], needs: Need[]): Need[] {
  return needs
    .map((need) => ({ ...need, places: need.places - placesIn(places, need).length }))
    .filter((need) => need.places > 0);
}

export function lacksPlaces(store: Store, sale: SaleWithPlaces): boolean {
  const needs = needsOf(sale.basket.lines);
  return needs.length > 0 && missingFrom(placesOf(store, holdingOf(sale)), needs).length > 0;
}

export function notePlace(store: Store, place: Place): void {
  const { key, holder, environment, activity, day, minutes, forcedBy } = place;
  store.run(
    'INSERT INTO places VALUES (?, ?, ?, ?, ?, ?, NULL, ?)',
    ...[key, holder, environment, activity, day, minutes, forcedBy],
  );
}

export function noteGrant(store: Store, places: Place[], era: string): void {
  for (const { key } of places) store.run('UPDATE places SET granted_in = ? WHERE key = ?', era, key);
  noteSlotsChange(store);
}

export function passPlaces(store: Store, places: Place[], holder: string): void {
  for (const { key } of places) store.run('UPDATE places SET holder = ? WHERE key = ?', holder, key);
  if (places.length > 0) noteSlotsChange(store);
}

/** A sale's row comes before its releases in the outbox, so the hub never sees a sold place free. */
export function releasePlaces(store: Store, places: Pick<Place, 'key' | 'forcedBy'>[]): void {
  if (places.length === 0) return;
  store.write(() => {
    for (const { key, forcedBy } of places)
      if (store.run('DELETE FROM places WHERE key = ?', key) > 0 && !forcedBy) post(store, 'release', key);
    noteSlotsChange(store);
  });
}

/** All that a holder has asked for, whether or not it can be sold. */
export function everyPlaceOf(store: Store, holder: string): Place[] {
  return store.all(`${SELECT} WHERE holder = ?`, holder);
}

/** Releases whatever a holder has beyond these needs, and whatever the hub has forgotten. */
export function keepOnly(store: Store, holding: Holding, needs: Need[]): void {
  const good = placesOf(store, holding);
  const kept = new Set(
    needs.flatMap((need) => placesIn(good, need).slice(0, need.places)).map(({ key }) => key),
  );
  releasePlaces(
    store,
    everyPlaceOf(store, holding.holder).filter(({ key }) => !kept.has(key)),
  );
}

/** Gives a holder the spare places that it lacks, or throws `PlacesMissing`. Call it in a transaction. */
export function claimPlaces(store: Store, holding: Holding, needs: Need[]): void {
  const lacking = missingFrom(placesOf(store, holding), needs);
  const spare = placesOf(store, { ...holding, holder: SPARE });
  const missing = missingFrom(spare, lacking);
  if (missing.length > 0) throw new PlacesMissing(holding.environment, missing);
  for (const need of lacking) passPlaces(store, placesIn(spare, need).slice(0, need.places), holding.holder);
}

/**
 * Holds the places of a basket, and starts their time afresh. Only the slots in which it needs more than `before` are
 * insisted on, so that a line can always be removed. The job `places` releases what is no longer needed.
 */
export function holdPlaces(core: Core, holding: Holding, lines: Line[], before: Line[] = []): void {
  const [needs, earlier] = [needsOf(lines), needsOf(before)];
  if (needs.length + earlier.length === 0) return;
  const had = new Map(earlier.map((need) => [slotKey(need), need.places]));
  core.store.draft(() => {
    claimPlaces(
      core.store,
      holding,
      needs.filter((need) => need.places > (had.get(slotKey(need)) ?? 0)),
    );
    setLapse(core.store, holding.holder, core.clock.now() + HOLD_MS);
    core.queue.add('places', holding.holder);
  });
}

export function lapseOf(store: Store, holder: string): number {
  return store.get<{ at: number }>('SELECT at FROM place_lapses WHERE holder = ?', holder)?.at ?? 0;
}

export function setLapse(store: Store, holder: string, at: number | null): void {
  store.draft(() =>
    at === null
      ? store.run('DELETE FROM place_lapses WHERE holder = ?', holder)
      : store.run('REPLACE INTO place_lapses VALUES (?, ?)', holder, at),
  );
}

/** Gives the booking of each next ticket in a slot, which names the manager if its place was forced. */
export function bookingsOf(store: Store, holding: Holding): (slot: SlotId, heads?: number) => Booking {
  let unused: Place[] | undefined;
  return (slot, heads = 1) => {
    unused ??= placesOf(store, holding);
    const places = placesIn(unused, slot).slice(0, heads);
    unused = unused.filter((each) => !places.includes(each));
    const forcedBy = places.at(-1)?.forcedBy;
    const forced = forcedBy ? { forcedBy } : {};
    return { activity: slot.activity, environment: holding.environment, ...forced };
  };
}
