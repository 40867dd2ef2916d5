import { merged } from './breakdown.ts';
import { localTime } from './moment.ts';
import { isInward, type Move, NOBODY, tallies } from './occupancy.ts';
import { headsOf, partiesOf } from './party.ts';
import type { RefundLine } from './refund.ts';
import type { SaleRecord } from './sale-record.ts';

// A ticket is `sold` for the first day on which it admits, and a refund takes it off that day. Whoever a gate or staff
// let in has `entered`, on the trading day that they came.

export const FACETS = ['day', 'hour', 'tariff', 'zone', 'channel', 'provenance'] as const;
export type Facet = (typeof FACETS)[number];

/** One day's visitors that have the same `key` of a facet. An empty key is the whole day, or an unknown. */
export interface Count {
  day: number;
  facet: Facet;
  key: string;
  paid: number;
  free: number;
  entered: number;
}

/** The keys of tariffs and channels that no sale names: a pass or a card, and staff's word. */
export const ON_A_CARD = '@card';
export const ON_STAFF_WORD = '@staff';

export interface SurveyTerms {
  /** Whether tills, kiosks and shops ask where visitors come from. */
  asks: boolean;
  /** When the day's summary is announced, in minutes of the wall clock. */
  summaryAt: number;
}

export const USUAL_SURVEY: SurveyTerms = { asks: false, summaryAt: 20 * 60 };

export const PROVENANCE = /^(\d{5}|[A-Z]{2})$/;
/** Two letters that ISO 3166 keeps for any country that is not named. */
export const OTHER_COUNTRY = 'ZZ';
/** France's neighbours, and those from which most other visitors come. */
export const USUAL_COUNTRIES = ['BE', 'DE', 'CH', 'GB', 'NL', 'ES', 'IT', 'US', OTHER_COUNTRY];

export function addCounts(counts: Count[]): Count[] {
  return merged(counts, 'day', 'facet', 'key');
}

const CHANNELS: Record<string, string> = {
  kiosk: 'kiosk',
  shop: 'shop',
  request: 'remote',
  'command-line': 'remote',
};

export function channelOf(origin: string | undefined, isGroup: boolean): string {
  return isGroup ? 'group' : (CHANNELS[origin ?? ''] ?? 'till');
}

/** The visitors that a sale's tickets are for or, with `refunded`, those that a refund of it takes away. */
export function countsOfSale(
  { basket, issuedAt, shop }: SaleRecord,
  origin: string | undefined,
  refunded?: Pick<RefundLine, 'lineId' | 'quantity'>[],
): Count[] {
  const soldAt = localTime(issuedAt, shop.timeZone);
  return basket.lines.flatMap((line) => {
    const { ticket, visit, name, net } = line;
    const units = refunded
      ? 0 - (refunded.find(({ lineId }) => lineId === line.id)?.quantity ?? 0)
      : line.quantity;
    const heads = units * (ticket?.admissions ?? 0);
    if (!ticket || heads === 0) return [];
    const day = Math.max(visit?.day ?? soldAt.day, ticket.from ?? 0);
    // Nobody knows at what time a ticket for another day will be used.
    const minutes = visit?.slot?.minutes ?? (day === soldAt.day ? soldAt.minutes : null);
    const keys: [Facet, string][] = [
      ['day', ''],
      ['hour', minutes === null ? '' : String(Math.floor(minutes / 60))],
      ['tariff', name],
      ['channel', channelOf(origin, basket.party !== undefined)],
      ['provenance', basket.provenance ?? ''],
      ...(ticket.zones?.length ? ticket.zones : ['']).map((zone): [Facet, string] => ['zone', zone]),
    ];
    const figures = { paid: net > 0 ? heads : 0, free: net > 0 ? 0 : heads, entered: 0 };
    return keys.map(([facet, key]) => ({ day, facet, key, ...figures }));
  });
}

/** A movement, with what its ticket's sale says: its channel, and how many people each of its tariffs is for. */
export interface Passage extends Pick<Move, 'way' | 'zone' | 'heads' | 'at'> {
  ticketId: string | null;
  sold?: { channel: string; tariffs: [name: string, heads: number][] } | undefined;
}

/** The tariffs of a group's ticket for so many people. */
export function soldTo({ basket }: Pick<SaleRecord, 'basket'>, heads: number): Passage['sold'] {
  const lines = partiesOf(basket).find((party) => headsOf(party) === heads);
  return lines && { channel: 'group', tariffs: lines.map((line) => [line.name, headsOf([line])]) };
}

/** A zone's day: the figures of a pool's health log. `peakAt` is in minutes of the wall clock. */
export interface ZoneDay {
  day: number;
  zone: string;
  total: number;
  peak: number;
  peakAt: number;
}

function countsOfPassage(
  day: number,
  { way, zone, heads, at, ticketId, sold }: Passage,
  timeZone: string,
): Count[] {
  const count = (facet: Facet, key: string, entered = heads): Count => ({
    day,
    facet,
    key,
    paid: 0,
    free: 0,
    entered,
  });
  if (!isInward({ way }) || way === 'return') return [];
  if (way === 'onward') return [count('zone', zone ?? '')];
  const unsold = ticketId === null ? ON_STAFF_WORD : ON_A_CARD;
  return [
    count('day', ''),
    count('hour', String(Math.floor(localTime(at, timeZone).minutes / 60))),
    count('zone', zone ?? ''),
    count('channel', sold?.channel ?? unsold),
    ...(sold?.tariffs ?? [[unsold, heads] as const]).map(([name, part]) => count('tariff', name, part)),
  ];
}

/** What one trading day's movements come to. They are in the order in which they happened. */
export function enteredOn(
  day: number,
  passages: Passage[],
  timeZone: string,
): { counts: Count[]; zones: ZoneDay[] } {
  const zones = [...Map.groupBy(passages, ({ zone }) => zone)].flatMap(([zone, moves]) => {
    if (zone === null) return [];
    const counts = tallies(moves);
    const peak = counts.reduce((most, { present }) => Math.max(most, present), 0);
    const at = moves[counts.findIndex(({ present }) => present === peak)]?.at ?? 0;
    return {
      day,
      zone,
      total: (counts.at(-1) ?? NOBODY).total,
      peak,
      peakAt: localTime(at, timeZone).minutes,
    };
  });
  return { counts: addCounts(passages.flatMap((passage) => countsOfPassage(day, passage, timeZone))), zones };
}
