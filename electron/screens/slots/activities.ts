import { type Activity, DAYS_AHEAD_MAX, nameOfSlot, strandedSlot } from '../../../shared/activity.ts';
import { asRead, requireAsRead } from '../../../shared/contract/as-read.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { calendarDay } from '../../books/day/day.ts';
import { recordAction } from '../../books/journal/journal.ts';
import type { Core, Topic } from '../../platform/core/core.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import { allActivities, findActivity, saveActivity } from '../../selling/slots/activities.ts';
import { takenDuring } from '../../site/slot-counts.ts';

/** Exceptions and closed days are dropped after this many days, so that an activity stays within its limits. */
const KEPT_DAYS = 400;

export function activityCommands(core: Core): Topic<'activity'> {
  const { store, settings, clock } = core;

  /** The hub checks this again. Here, the refusal can name the slot. */
  function change(id: string, before: Activity | null, after: Activity | null, by: string): void {
    const from = calendarDay(core);
    const taken = takenDuring(store, environmentOf(settings), id, { from, until: from + DAYS_AHEAD_MAX });
    const stranded = strandedSlot({ before, after }, taken, clock.now(), settings.shop.timeZone);
    const name = (after ?? before)?.name ?? id;
    if (stranded) throw new Refusal('slot-stranded', nameOfSlot(name, stranded));
    store.write(() => {
      saveActivity(store, id, after);
      recordAction(core, by, 'activity', after ? name : `${name} : suppression`);
    });
  }

  return {
    'activity.list': () => allActivities(store),

    'activity.save'({ id: given, activity, read }, by) {
      const id = given ?? core.newId();
      const before = findActivity(store, id);
      requireAsRead(read, before && asRead(before));
      const oldest = calendarDay(core) - KEPT_DAYS;
      const closed = activity.closed.filter(({ until }) => until >= oldest);
      const exceptions = activity.exceptions.filter(({ day }) => day >= oldest);
      change(id, before, { ...activity, closed, exceptions }, by);
      return { id };
    },

    'activity.remove'({ id }, by) {
      const product = store.get<{ name: string }>(
        "SELECT name FROM products WHERE ticket ->> 'activity' = ?",
        id,
      );
      if (product) throw new Refusal('activity-in-use', product.name);
      const before = findActivity(store, id);
      if (!before) throw new Refusal('not-found');
      change(id, before, null, by);
    },
  };
}
