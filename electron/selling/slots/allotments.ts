import type { Core } from '../../platform/core/core.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import { type Routine, repeat } from '../../platform/system/clock.ts';
import type { SiteLink } from '../../site/link.ts';
import { nullIfRefused } from '../../site/reading.ts';
import { slotsEdition } from '../../site/slot-counts.ts';
import { allActivities } from './activities.ts';
import { slotsOnOffer, wallClock } from './calendar.ts';
import { ALLOTMENT, keepOnly, type Need } from './places.ts';
import { askForPlaces } from './securing.ts';

const LOOK_MS = 60_000;
const SOON_MS = 1000;
/** An activity's allotments cover this many of the day's coming slots. */
const SLOTS_AHEAD = 12;

/** Keeps places aside in the day's slots, to sell while cut off. They go back as a slot fills, so that it can sell out. */
async function tendAllotments(core: Core, site: SiteLink): Promise<void> {
  const holding = { holder: ALLOTMENT, environment: environmentOf(core.settings) };
  const { day } = wallClock(core);
  const [kept, wanted]: [Need[], Need[]] = [[], []];
  for (const { id: activity, allotment } of allActivities(core.store)) {
    const slots =
      allotment > 0 ? slotsOnOffer(core, holding.environment, activity, { from: day, until: day }) : [];
    for (const { minutes, free, own } of slots.filter(({ over }) => !over).slice(0, SLOTS_AHEAD)) {
      const [slot, elsewhere] = [{ activity, day, minutes }, free - own];
      if (elsewhere >= allotment) kept.push({ ...slot, places: allotment });
      if (own < allotment && free >= 2 * allotment) wanted.push({ ...slot, places: allotment - own });
    }
  }
  keepOnly(core.store, holding, kept);
  for (const need of wanted) await askForPlaces(core, site, holding, need);
}

export function keepAllotments(core: Core, site: SiteLink): Routine {
  const { store, log } = core;
  let seen = -1;
  const routine = repeat(core.clock, async () => {
    try {
      const before = slotsEdition(store);
      const isDone =
        site.state().fault === null && (await tendAllotments(core, site).catch(nullIfRefused)) !== null;
      seen = slotsEdition(store);
      // News may have come meanwhile. After a refusal, asking again at once would only be refused again.
      return isDone && seen !== before ? SOON_MS : LOOK_MS;
    } catch (error) {
      log.error({ err: error }, 'allotments could not be kept');
      return LOOK_MS;
    }
  });
  store.onCommit(() => slotsEdition(store) !== seen && queueMicrotask(routine.hurry));
  return routine;
}
