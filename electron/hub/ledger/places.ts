import { capacityAt, freePlaces, nameOfSlot } from '../../../shared/activity.ts';
import { Refusal } from '../../../shared/refusal.ts';
import type { Answered, Asked } from '../../../shared/site/calls.ts';
import { noticePutBack } from '../core/generations.ts';
import type { Change, Hub, HubHandlers } from '../core/hub.ts';
import { readRecord } from '../core/records.ts';
import { inChunks, type SiteSlot, type Tables } from '../store/tables.ts';
import { unheardTill } from './refund-rights.ts';
import { addToSlot, bySlot, takenIn, timeZoneOf } from './slot-counts.ts';

// The one door to a slot's places. The hub never ends a hold by its own clock: a till that is cut off may have sold the
// place, and only that till can say so.

interface Request extends SiteSlot, Omit<Asked<'slot.hold'>, 'slot'> {
  terminal: string;
  reply: PromiseWithResolvers<Answered<'slot.hold'>>;
}

/** Requests that arrive during a change are decided together in the next, so a rush waits for the disk only a few times. */
export function placeCalls(hub: Hub): HubHandlers<'slot.hold'> {
  const waiting: Request[] = [];

  async function serveWaiting(): Promise<void> {
    let requests: Request[] = [];
    // SQLite answers with no turn of the event loop, so the requests that have already come are let in first.
    await new Promise<void>((resolve) => hub.clock.after(0, resolve));
    try {
      const { generation, refusals } = await hub.change(async (change) => {
        requests = waiting.splice(0);
        return { refusals: await decide(change, requests), generation: change.site.generation };
      });
      for (const request of requests) {
        const refusal = refusals.get(request);
        if (refusal) request.reply.reject(refusal);
        else request.reply.resolve({ generation });
      }
    } catch (error) {
      for (const { reply } of requests.length > 0 ? requests : waiting.splice(0)) reply.reject(error);
    }
  }

  return {
    'slot.hold'({ slot, ...asked }, { id: terminal }) {
      const reply: Request['reply'] = Promise.withResolvers();
      if (waiting.push({ ...slot, ...asked, terminal, reply }) === 1) void serveWaiting();
      return reply.promise;
    },
  };
}

/** Grants requests in their order, and returns the refusal of each of the others. */
async function decide(change: Change, requests: Request[]): Promise<Map<Request, Refusal>> {
  const { db } = change;
  const bookmarks = new Map(requests.map(({ bookmark }) => [JSON.stringify(bookmark), bookmark]));
  for (const bookmark of bookmarks.values()) await noticePutBack(change, bookmark);
  // After a restore, a till may have sold places that the hub does not have.
  const unheard = await unheardTill(db);
  if (unheard) return new Map(requests.map((each) => [each, new Refusal('slot-site-refilling', unheard)]));

  const refusals = new Map<Request, Refusal>();
  const timeZone = await timeZoneOf(db);
  const { held, released } = await standingOfKeys(change, requests);
  for (const [slot, group] of bySlot(requests)) {
    const activity = await readRecord(db, 'activity', slot.activity);
    const capacity = capacityAt(activity, slot, timeZone);
    const name = nameOfSlot(activity?.name ?? slot.activity, slot);
    const free = freePlaces(capacity ?? 0, await takenIn(db, slot));
    const granted: Tables['held_places'][] = [];
    for (const request of group) {
      const { terminal, keys, allotted } = request;
      // The same request may come twice, or after its own release.
      const fresh = [...new Set(keys)].filter((key) => !held.has(key));
      const room = free - granted.length - (allotted ? (activity?.allotment ?? 0) : 0);
      if (keys.some((key) => released.has(key))) refusals.set(request, new Refusal('stale'));
      else if (!capacity) refusals.set(request, new Refusal('slot-unknown', name));
      else if (fresh.length > Math.max(0, room)) refusals.set(request, new Refusal('slot-full', name));
      else
        for (const key of fresh) {
          held.add(key);
          granted.push({ ...slot, key, terminal, allotted: allotted ? 1 : 0 });
        }
    }
    if (granted.length === 0) continue;
    for (const chunk of inChunks(granted)) await db.insertInto('held_places').values(chunk).execute();
    const allotted = granted.filter((place) => place.allotted).length;
    await addToSlot(change, slot, { held: granted.length - allotted, allotted });
  }
  return refusals;
}

async function standingOfKeys(
  { db }: Change,
  requests: Request[],
): Promise<Record<'held' | 'released', Set<string>>> {
  const among = async (table: 'held_places' | 'releases'): Promise<Set<string>> => {
    const found = new Set<string>();
    for (const keys of inChunks(requests.flatMap((request) => request.keys)))
      for (const { key } of await db.selectFrom(table).select('key').where('key', 'in', keys).execute())
        found.add(key);
    return found;
  };
  return { held: await among('held_places'), released: await among('releases') };
}
