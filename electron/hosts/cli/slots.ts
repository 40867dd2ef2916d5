import { calendarOf } from '../../../shared/activity.ts';
import { formatMinutes, isoDay } from '../../../shared/moment.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { Answered } from '../../../shared/site/calls.ts';
import { askHub } from '../../app/site.ts';
import { type DataFolder, openDataFolder } from '../../office/set-up/data-folder.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import { allActivities } from '../../selling/slots/activities.ts';
import { readMembership } from '../../site/membership.ts';
import { takenDuring } from '../../site/slot-counts.ts';
import { dataFolderOf, EXIT, type Exit, type Invocation } from './invocation.ts';
import { causeOf } from './one-command.ts';

async function readDay(
  invocation: Invocation,
  folder: DataFolder,
  day: number,
): Promise<Answered<'slots.read'>> {
  const { store, settings } = folder;
  if (!settings.features?.slots && !readMembership(store)) return [];
  const [environment, days] = [environmentOf(settings), { from: day, until: day }];
  const membership = readMembership(store);
  try {
    // A terminal that has yet to give the site its data knows more than the hub.
    if (membership && !membership.offering) return await askHub(folder, 'slots.read', { environment, days });
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    invocation.progress(`Warning: ${causeOf(error)} These are the places that this terminal last heard of.`);
  }
  return allActivities(store).map(({ id, ...activity }) => ({
    id,
    activity,
    taken: takenDuring(store, environment, id, days),
  }));
}

/** It only reads, so it works beside a running terminal. */
export async function slots(invocation: Invocation, { day }: { day: number }): Promise<Exit> {
  using folder = await openDataFolder(dataFolderOf(invocation), 'read', invocation.platform.keychain);
  const { timeZone } = folder.settings.shop;
  const listed = (await readDay(invocation, folder, day))
    .flatMap(({ id, activity, taken }) =>
      calendarOf(activity, { from: day, until: day }, timeZone, taken).map(
        ({ minutes, capacity, free, sold }) => ({
          ...{ activity: id, name: activity.name, at: `${isoDay(day)}T${formatMinutes(minutes)}` },
          ...{ capacity, free, sold },
        }),
      ),
    )
    .sort((a, b) => a.at.localeCompare(b.at) || a.activity.localeCompare(b.activity));
  const lines = listed.map(
    ({ at, name, capacity, free }) =>
      `${at} ${name}: ${capacity === 0 ? 'cancelled' : `${free} of ${capacity} free`}.`,
  );
  invocation.report(listed, lines.join('\n') || `There is no slot on ${isoDay(day)}.`);
  return EXIT.success;
}
