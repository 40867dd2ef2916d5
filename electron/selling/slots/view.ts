import { wallMinutes } from '../../../shared/activity.ts';
import type { SlotsView } from '../../../shared/contract/slots.ts';
import type { Books } from '../../platform/core/core.ts';
import type { SiteLink } from '../../site/link.ts';
import { slotsEdition } from '../../site/slot-counts.ts';
import { allActivities } from './activities.ts';
import { offeredSlot, type Shopping, wallClock } from './calendar.ts';
import { slotOf } from './places.ts';

/** Makes the view of the slots that a basket is offered. They are looked for again only when something has changed. */
export function slotsViewer(
  books: Books,
  site: SiteLink | null,
): (shopping: () => Shopping) => SlotsView | null {
  let last: { key: string; activities: SlotsView['activities'] } | undefined;
  return (shopping) => {
    if (!books.settings.features?.slots) return null;
    const [now, basket] = [wallClock(books), shopping()];
    const edition = `${slotsEdition(books.store)} ${wallMinutes(now)} ${basket.environment}`;
    const key = JSON.stringify([edition, basket.day, basket.lines.flatMap((line) => slotOf(line) ?? [])]);
    if (last?.key !== key) {
      const activities = allActivities(books.store);
      last = {
        key,
        activities: activities.map(({ id, name }) => ({ id, name, offered: offeredSlot(books, basket, id) })),
      };
    }
    return { edition, today: now.day, cutOff: site?.state().fault !== null, activities: last.activities };
  };
}
