import { nameOfSlot } from '../../../shared/activity.ts';
import { Refusal, type RefusalCode } from '../../../shared/refusal.ts';
import { recordAction } from '../../books/journal/journal.ts';
import type { Core } from '../../platform/core/core.ts';
import type { Store } from '../../platform/store/store.ts';
import { HUB_PATIENCE_MS, type SiteLink } from '../../site/link.ts';
import { loadMembership } from '../../site/membership.ts';
import { findActivity } from './activities.ts';
import {
  ALLOTMENT,
  everyPlaceOf,
  type Holding,
  type Need,
  noteGrant,
  notePlace,
  type Place,
  PlacesMissing,
  passPlaces,
  placesIn,
  placesOf,
  releasePlaces,
  SPARE,
} from './places.ts';

/** The hub's own answers. Anything else means that it could not be asked. */
const VERDICTS: RefusalCode[] = ['slot-full', 'slot-unknown', 'slot-site-refilling'];
/** Another command can take a spare place first, or a basket change while the hub is asked. */
const TRIES = 3;

function nameOf(store: Store, need: Need): string {
  return nameOfSlot(findActivity(store, need.activity)?.name ?? need.activity, need);
}

function notePlaces(core: Core, holding: Holding, need: Need, forcedBy: string | null): Place[] {
  const places = Array.from({ length: need.places }, () => ({
    ...need,
    ...holding,
    key: core.newId(),
    forcedBy,
  }));
  core.store.write(() => {
    for (const place of places) notePlace(core.store, place);
  });
  return places;
}

/** Asks the hub once. The keys are written first, and released unless the hub is known to have granted them. */
export async function askForPlaces(
  core: Core,
  site: SiteLink,
  holding: Holding,
  need: Need,
): Promise<Place[]> {
  const { store } = core;
  const { activity, day, minutes } = need;
  const { epoch, era, revision } = loadMembership(store);
  const places = notePlaces(core, holding, need, null);
  const asked = {
    ...{ environment: holding.environment, slot: { activity, day, minutes }, bookmark: { era, revision } },
    ...{ keys: places.map(({ key }) => key), allotted: holding.holder === ALLOTMENT },
  };
  try {
    const { generation } = await site.ask('slot.hold', asked, { timeoutMs: HUB_PATIENCE_MS });
    store.draft(() => noteGrant(store, places, `${generation} ${epoch}`));
    return places;
  } catch (error) {
    releasePlaces(store, places);
    throw error;
  }
}

async function fromHub(core: Core, site: SiteLink | null, spare: Holding, need: Need): Promise<Place[]> {
  const cutOff = new Refusal('slot-cut-off', nameOf(core.store, need));
  const { fault, waiting = 0 } = site?.state() ?? {};
  if (!site || fault) throw cutOff;
  try {
    return await askForPlaces(core, site, spare, need).catch(async (error) => {
      const isVerdict = error instanceof Refusal && VERDICTS.includes(error.problem.code);
      // What this terminal has yet to send may be the release of the very place that it asks for.
      if (!isVerdict || (waiting === 0 && error.problem.code === 'slot-full')) throw error;
      await site.sync();
      return askForPlaces(core, site, spare, need);
    });
  } catch (error) {
    throw error instanceof Refusal && !VERDICTS.includes(error.problem.code) ? cutOff : error;
  }
}

/**
 * Runs work that may need places. If it throws `PlacesMissing`, they are obtained and it runs again, so work that needs
 * none never waits. They come from the terminal's allotment, then from the hub, then on the word of `forcedBy`.
 */
export function securing<Result>(
  core: Core,
  site: SiteLink | null,
  work: () => Result | Promise<Result>,
  forcedBy: string | null = null,
): Result | Promise<Result> {
  const recover = (error: unknown): Promise<Result> => obtainAndRetry(core, site, { work, forcedBy }, error);
  try {
    const result = work();
    return result instanceof Promise ? result.catch(recover) : result;
  } catch (error) {
    if (error instanceof PlacesMissing) return recover(error);
    throw error;
  }
}

async function obtainAndRetry<Result>(
  core: Core,
  site: SiteLink | null,
  { work, forcedBy }: { work(): Result | Promise<Result>; forcedBy: string | null },
  first: unknown,
): Promise<Result> {
  const { store } = core;
  const [borrowed, obtained]: [Place[], Place[]] = [[], []];

  async function obtain(spare: Holding, need: Need): Promise<void> {
    const own = placesIn(placesOf(store, { ...spare, holder: ALLOTMENT }), need).slice(0, need.places);
    if (own.length > 0) store.draft(() => passPlaces(store, own, SPARE));
    borrowed.push(...own);
    const rest = { ...need, places: need.places - own.length };
    if (rest.places === 0) return;
    const places = await fromHub(core, site, spare, rest).catch((error) => {
      if (!forcedBy || !(error instanceof Refusal) || error.problem.code === 'slot-unknown') throw error;
      return store.write(() => {
        recordAction(core, forcedBy, 'slot-forced', `${rest.places} × ${nameOf(store, rest)}`);
        return notePlaces(core, spare, rest, forcedBy);
      });
    });
    obtained.push(...places);
  }

  try {
    for (let [error, tries] = [first, 0]; ; tries++) {
      if (!(error instanceof PlacesMissing) || tries === TRIES) throw error;
      for (const need of error.missing) await obtain({ holder: SPARE, environment: error.environment }, need);
      try {
        return await work();
      } catch (again) {
        error = again;
      }
    }
  } finally {
    if (borrowed.length + obtained.length > 0) putBack(store, borrowed, obtained);
  }
}

/** Gives up whichever of these places the work has not used. */
function putBack(store: Store, borrowed: Place[], obtained: Place[]): void {
  const spare = new Set(everyPlaceOf(store, SPARE).map(({ key }) => key));
  const unused = (places: Place[]): Place[] => places.filter(({ key }) => spare.has(key));
  store.draft(() => passPlaces(store, unused(borrowed), ALLOTMENT));
  releasePlaces(store, unused(obtained));
}
