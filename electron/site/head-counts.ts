import { countAfter, type HeadCount, type Move, NOBODY } from '../../shared/occupancy.ts';
import type { SiteCounts } from '../../shared/site/calls.ts';
import { readDocument, writeDocument } from '../platform/store/documents.ts';
import type { Store } from '../platform/store/store.ts';

export function keepCounts(store: Store, counts: SiteCounts | null): void {
  writeDocument(store, 'head-counts', counts);
}

type Unheard = Pick<Move, 'way' | 'heads'> & { zone: string; undone: number };

function undo({ present, total }: HeadCount, move: Unheard): HeadCount {
  if (move.way === 'exit') return { present: present + move.heads, total };
  const added = countAfter(NOBODY, move);
  return { present: Math.max(0, present - added.present), total: Math.max(0, total - added.total) };
}

/** Each zone's count as the site last told it, with the movements made here that the hub had not counted by then. */
export function knownCounts(store: Store, day: number, environment: string): Map<string, HeadCount> {
  const { taken = 0, zones = [] } = readDocument<SiteCounts>(store, 'head-counts') ?? {};
  const counts = new Map<string, HeadCount>();
  for (const { zone, present, total, ...heard } of zones)
    if (heard.day === day && heard.environment === environment) counts.set(zone, { present, total });
  const unheard = store.all<Unheard>(
    `SELECT way, zone, counted AS heads, kind = 'unwalked' AS undone FROM outbox CROSS JOIN movements ON id = subject
     WHERE seq > ? AND kind IN ('entry', 'movement', 'unwalked') AND day = ? AND environment = ? AND zone IS NOT NULL
     ORDER BY seq`,
    ...[taken, day, environment],
  );
  for (const move of unheard)
    counts.set(move.zone, (move.undone ? undo : countAfter)(counts.get(move.zone) ?? NOBODY, move));
  return counts;
}
