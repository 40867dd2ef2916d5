import type { OfferedSlot } from '../contract/slots.ts';
import { LOCALES, TEXTS, type VisitorLanguage } from '../language.ts';
import { DAY_MS, formatMinutes } from '../moment.ts';
import type { Visit } from '../ticket.ts';

const STYLES = {
  short: { weekday: 'short', day: 'numeric', month: 'short' },
  long: { weekday: 'long', day: 'numeric', month: 'long' },
  weekday: { weekday: 'long' },
  initial: { weekday: 'short' },
  shortMonth: { month: 'short' },
  month: { month: 'long', year: 'numeric' },
} satisfies Record<string, Intl.DateTimeFormatOptions>;

const formats = new Map<string, Intl.DateTimeFormat>();

export function dayFormat(language: VisitorLanguage, style: keyof typeof STYLES): Intl.DateTimeFormat {
  const key = `${language} ${style}`;
  const format =
    formats.get(key) ?? new Intl.DateTimeFormat(LOCALES[language], { timeZone: 'UTC', ...STYLES[style] });
  formats.set(key, format);
  return format;
}

export function nameDay(day: number, language: VisitorLanguage, style: keyof typeof STYLES): string {
  const name = dayFormat(language, style).format(day * DAY_MS);
  return language === 'fr' ? name.replace(/ 1 /, ' 1er ') : name;
}

/** As « Demain 10:00 ». With no `today`, the day is always given by its date. */
export function nameMoment(
  { day, minutes }: { day: number; minutes?: number | undefined },
  language: VisitorLanguage,
  today?: number,
): string {
  const text = TEXTS[language].calendar;
  const name =
    (today !== undefined && [text.today, text.tomorrow][day - today]) || nameDay(day, language, 'short');
  return minutes === undefined ? name : `${name} ${formatMinutes(minutes)}`;
}

export function nameVisit({ day, slot }: Visit, language: VisitorLanguage, today?: number): string {
  return nameMoment({ day, minutes: slot?.minutes }, language, today);
}

/** The places that this terminal can sell in a slot now. */
export function sellable(slot: OfferedSlot, cutOff: boolean): number {
  if (slot.over) return 0;
  return cutOff ? slot.own : slot.free;
}

/** A terminal that is cut off does not know whether a slot is full, and says `unknown` instead. */
export function namePlaces(
  slot: OfferedSlot,
  cutOff: boolean,
  language: VisitorLanguage,
  unknown: string,
): string {
  const text = TEXTS[language].calendar;
  if (slot.capacity === 0) return text.cancelled;
  if (slot.over) return text.over;
  if (sellable(slot, cutOff) > 0) return text.places(sellable(slot, cutOff));
  return slot.free > 0 ? unknown : text.full;
}
