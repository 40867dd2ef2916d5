import { type ClosingRecord, differenceOf } from '../../../shared/closing.ts';
import type { DayAtTerminal, SiteDay } from '../../../shared/contract/overview.ts';
import { tradingDay } from '../../../shared/moment.ts';
import { SELLING } from '../../../shared/site/fields.ts';
import { addTakings, netOf, type Takings } from '../../../shared/takings.ts';
import type { Books } from '../../platform/core/core.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import type { SiteLink } from '../../site/link.ts';
import { readFromHub } from '../../site/reading.ts';
import { heardUntil, unheardOf } from '../../site/roster.ts';

const pieces = ({ saleCount, refundCount }: Takings): number => saleCount + refundCount;

function summaryOf({
  number,
  issuedAt: at,
  takings,
  drawer,
}: ClosingRecord): DayAtTerminal['closings'][number] {
  return {
    number,
    at,
    net: netOf(takings),
    gaps: drawer && differenceOf(drawer),
    reason: drawer?.reason ?? null,
  };
}

/** Adds up the terminals' closings of one trading day, and says which terminals are missing from that sum. */
export async function siteDay({ settings }: Books, site: SiteLink, day: number): Promise<SiteDay> {
  const asked = { environment: environmentOf(settings), from: day, until: day, terminal: null };
  // The takings are read last, so a day that is closed meanwhile shows as open rather than as complete.
  const { now, terminals: states } = await readFromHub(site, 'status', {});
  const { items: closings } = await readFromHub(site, 'closings.read', asked);
  const { items: days } = await readFromHub(site, 'days.read', asked);

  const parts = states.flatMap((terminal): { row: DayAtTerminal; counted: Takings }[] => {
    const { id, duty, status } = terminal;
    const own = closings.filter((closing) => closing.terminal === id).map(({ record }) => record);
    const closed = addTakings(own.map(({ takings }) => takings));
    const sold = addTakings(days.filter((each) => each.terminal === id).map(({ takings }) => takings));
    const heard = heardUntil(terminal, now);
    const isHeard = heard >= now || tradingDay(heard, settings.shop.timeZone, settings.dayEndsAt) > day;
    const isRetired = status === 'retired';
    const withUnclosed = isRetired ? 'retired' : 'open';
    const withoutClosing = isHeard || isRetired ? 'idle' : 'unheard';
    const hasUnclosed = pieces(sold) > pieces(closed);
    const state = hasUnclosed ? withUnclosed : own.length > 0 ? 'closed' : withoutClosing;
    if (state === 'idle' && (status !== 'active' || !SELLING.includes(duty))) return [];
    const unclosed = hasUnclosed ? netOf(sold) - netOf(closed) : 0;
    const row = { id, duty, ...unheardOf(terminal), state, closings: own.map(summaryOf), unclosed } as const;
    return [{ row, counted: state === 'retired' ? sold : closed }];
  });
  return {
    day,
    takings: addTakings(parts.map(({ counted }) => counted)),
    terminals: parts.map(({ row }) => row),
  };
}
