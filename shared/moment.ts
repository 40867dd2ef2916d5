import { type Language, LOCALES, type VisitorLanguage } from './language.ts';

const formats = new Map<string, Intl.DateTimeFormat>();

/** Making a format costs far more than using it. */
function formatFor(locale: string, timeZone: string, withTime: boolean): Intl.DateTimeFormat {
  const key = `${locale} ${timeZone} ${withTime}`;
  const format =
    formats.get(key) ??
    new Intl.DateTimeFormat(locale, {
      timeZone,
      ...(withTime && { dateStyle: 'short', timeStyle: 'short' }),
    });
  formats.set(key, format);
  return format;
}

export function formatMoment(at: number, timeZone: string, language: Language = 'fr'): string {
  return formatFor(LOCALES[language], timeZone, true).format(at);
}

export const DAY_MS = 86_400_000;

/** Formatting is slow, and the rows of a journal ask about the same minute many times over. */
let lastRead = { minute: Number.NaN, timeZone: '', wall: 0 };

/** The shop's calendar day, counted from 1970, and the minutes on its wall clock. */
export function localTime(at: number, timeZone: string): { day: number; minutes: number } {
  const minute = Math.floor(at / 60_000);
  if (minute !== lastRead.minute || timeZone !== lastRead.timeZone) {
    // Swedish writes dates as ISO does.
    const shown = formatFor('sv-SE', timeZone, true).format(at);
    lastRead = { minute, timeZone, wall: Date.parse(`${shown.replace(' ', 'T')}Z`) };
  }
  const { wall } = lastRead;
  return { day: Math.floor(wall / DAY_MS), minutes: (wall % DAY_MS) / 60_000 };
}

/** The instant at which the shop's wall clock shows these minutes of a day. */
export function instantOf({ day, minutes }: { day: number; minutes: number }, timeZone: string): number {
  const shown = day * DAY_MS + minutes * 60_000;
  const offsetAt = (at: number): number => {
    const wall = localTime(at, timeZone);
    return wall.day * DAY_MS + wall.minutes * 60_000 - at;
  };
  // The first guess is hours away, perhaps across a change of hour.
  return shown - offsetAt(shown - offsetAt(shown));
}

/** The instant at which a calendar day of the shop gives way to the next. */
export function endOfDay(day: number, timeZone: string): number {
  return instantOf({ day: day + 1, minutes: 0 }, timeZone);
}

/** The trading day: it runs past midnight, until `endsAt` minutes on the shop's wall clock. */
export function tradingDay(at: number, timeZone: string, endsAt: number): number {
  const { day, minutes } = localTime(at, timeZone);
  return minutes < endsAt ? day - 1 : day;
}

/** As 2027-09-30. */
export function isoDay(day: number): string {
  return new Date(day * DAY_MS).toISOString().slice(0, 10);
}

/** The first and the last day of a day's month. */
export function monthOf(day: number): { from: number; until: number } {
  const date = new Date(day * DAY_MS);
  const first = (months: number): number =>
    Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + months) / DAY_MS;
  return { from: first(0), until: first(1) - 1 };
}

export function formatMonth(day: number, language: Language = 'fr'): string {
  return new Date(day * DAY_MS).toLocaleDateString(LOCALES[language], {
    timeZone: 'UTC',
    month: 'long',
    year: 'numeric',
  });
}

/** As 05:30. */
export function formatMinutes(minutes: number): string {
  return [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, '0')).join(':');
}

/** Null unless it is a real date, as 2027-09-30 or 30/09/2027. */
export function parseDay(text: string): number | null {
  const iso = text.replace(/^(\d\d)\/(\d\d)\/(\d{4})$/, '$3-$2-$1');
  const at = /^20\d\d-\d\d-\d\d$/.test(iso) ? Date.parse(iso) : Number.NaN;
  return Number.isNaN(at) || !new Date(at).toISOString().startsWith(iso) ? null : at / DAY_MS;
}

export function formatDay(day: number, language: VisitorLanguage = 'fr'): string {
  return formatFor(LOCALES[language], 'UTC', false).format(day * DAY_MS);
}
