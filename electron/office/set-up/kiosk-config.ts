import { z } from 'zod';
import { parseDay } from '../../../shared/moment.ts';
import type { TicketTerms } from '../../../shared/ticket.ts';
import type { OpeningHours } from '../../platform/settings/settings.ts';
import { flag, minutesOf, named, optional, read, text, within } from './fields.ts';

// The sections of the configuration file that concern the kiosk and tickets.

/** A file's path or a `data:` address, loaded once the whole file is known to be sound. */
export const picture = optional(z.string().trim().max(3_000_000), null);

export const WEEKDAYS = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'] as const;
const DAY_MINUTES = 24 * 60;

/** Reads hours such as `09:00-12:30, 14h-19h`. A span that ends before it starts runs past midnight. */
function spans(typed: string): [number, number][] {
  return typed.split(/[,;]/).map((span) => {
    const [from, to, extra] = span.split(/[-–à]/).map(minutesOf);
    if (from === undefined || to === undefined || extra !== undefined || Number.isNaN(from + to)) {
      throw new Error('is not a list of hours, such as 09:00-12:30, 14:00-19:00');
    }
    return [from, to > from ? to : to + DAY_MINUTES];
  });
}

const daySpans = optional(read(text(100), spans), undefined);

/** Opening hours are one text for every day, or one text for each day that is open. */
const hours: z.ZodType<OpeningHours> = z
  .preprocess(
    (given) => (typeof given === 'string' ? Object.fromEntries(WEEKDAYS.map((day) => [day, given])) : given),
    z.strictObject(Object.fromEntries(WEEKDAYS.map((day) => [day, daySpans]))),
  )
  .transform((week) => WEEKDAYS.map((day) => week[day] ?? []));

const READABLE_CONTRAST = 4.6;

/** The merchant's colour, darkened as far as white text on it needs. */
function readableColour(typed: string): string {
  const hex = /^#?([\da-f]{6}|[\da-f]{3})$/i.exec(typed)?.[1];
  if (hex === undefined) throw new Error('is not a colour, such as #0a6c74');
  let channels = [...Buffer.from(hex.length === 3 ? hex.replace(/./g, '$&$&') : hex, 'hex')];
  const luminance = (): number =>
    channels.reduce(
      (total, value, index) =>
        total + ([0.2126, 0.7152, 0.0722][index] ?? 0) * ((value / 255 + 0.055) / 1.055) ** 2.4,
      0,
    );
  // Contrast is measured against the page's light grey, which is a little darker than white.
  while (0.95 / (luminance() + 0.05) < READABLE_CONTRAST)
    channels = channels.map((value) => Math.floor(value * 0.97));
  return `#${Buffer.from(channels).toString('hex')}`;
}

export const kiosk = z.strictObject({
  colour: optional(read(text(7), readableColour), '#003f7d'),
  picture,
  logo: picture,
  ancvLogo: picture,
  hours: optional(hours, null),
  idleSeconds: optional(within(1, 600), 45),
  warningSeconds: optional(within(1, 120), 20),
  deferredCapture: optional(flag, true),
  paperVouchers: optional(flag, false),
  keyboard: optional(named(['auto', 'yes', 'no']), undefined),
});

export const day = read(text(10), (typed) => {
  const parsed = parseDay(typed);
  if (parsed === null) throw new Error('is not a date, such as 2027-09-30');
  return parsed;
});

/** `"day"` is one entry, on the day of the sale. */
export const ticket: z.ZodType<TicketTerms> = z
  .preprocess(
    (given) => (typeof given === 'string' && given.trim().toLowerCase() === 'day' ? {} : given),
    z.strictObject({
      admissions: optional(within(1, 10), 1),
      entries: optional(within(1, 255), null),
      days: optional(within(1, 3660), null),
      from: optional(day, null),
      until: optional(day, null),
    }),
  )
  .refine(({ days, until }) => days === null || until === null, 'cannot have both days and until')
  .refine(({ from, until }) => from === null || until === null || from <= until, 'ends before it starts')
  .transform((terms) =>
    [terms.entries, terms.days, terms.until].every((limit) => limit === null)
      ? { ...terms, entries: 1, days: 1 }
      : terms,
  );
