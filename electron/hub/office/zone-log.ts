import type { ZoneLog } from '../../../shared/occupancy.ts';
import type { Hub, HubHandlers } from '../core/hub.ts';

const DAYS_AT_ONCE = 366;
const DECISIONS_AT_ONCE = 100;

/** Each day's total in each zone, which a pool must write in its health log, and what staff decided on those days. */
export function zoneLogCalls({ db }: Hub): HubHandlers<'zones.read'> {
  return {
    async 'zones.read'({ environment, until, ...asked }) {
      const from = Math.max(asked.from, until - DAYS_AT_ONCE + 1);
      const days = await db
        .selectFrom('head_counts')
        .select(['day', 'zone', 'total'])
        .where((where) => where.between('day', from, until).and('environment', '=', environment))
        .orderBy('day', 'desc')
        .execute();
      const decisions = await db
        .selectFrom('movements')
        .select(['id', 'way', 'zone', 'heads', 'at', 'day', 'note', 'member'])
        .where((where) => where.between('day', from, until).and(where.and({ environment, unwalked: 0 })))
        .where('member', 'is not', null)
        .orderBy('moment', 'desc')
        .orderBy('arrival', 'desc')
        .limit(DECISIONS_AT_ONCE)
        .execute();
      return { days, decisions: decisions as ZoneLog['decisions'] };
    },
  };
}
