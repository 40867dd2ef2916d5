import { html } from 'hono/html';
import { weekdayOf } from '../../../../shared/activity.ts';
import type { OfferedSlot } from '../../../../shared/contract/slots.ts';
import { dayFormat, nameDay } from '../../../../shared/messages/slots.ts';
import { DAY_MS, formatMinutes, isoDay } from '../../../../shared/moment.ts';
import type { Product } from '../../../../shared/product.ts';
import { calendarDay } from '../../../books/day/day.ts';
import type { CalendarDay } from '../../../screens/shop/offer.ts';
import { calendarFor, DAYS_AHEAD, DAYS_SHOWN, slotsOf } from '../../../screens/shop/offer.ts';
import { allActivities } from '../../../selling/slots/activities.ts';
import { dayIn, wholeNumber } from './fields.ts';
import type { Html } from './parts.ts';
import type { Viewer } from './viewer.ts';

/** The two weeks that a page shows, and the day that is chosen. */
export interface Fortnight {
  days: CalendarDay[];
  day: number;
}

/** With no day in its address, a page opens on the `usual` one, or else on the first that has something to sell. */
export function fortnightOf(
  { shop, query }: Viewer,
  products: Product[],
  usual: number | null = null,
): Fortnight {
  const today = calendarDay(shop.core);
  const within = (day: number | null): number | null =>
    day === null ? null : Math.min(Math.max(day, today), today + DAYS_AHEAD);
  const asked = within(dayIn(query) ?? (query.has('from') ? null : usual));
  const monday = today - weekdayOf(today);
  const turned = Math.floor(((asked ?? within(dayIn(query, 'from')) ?? today) - monday) / DAYS_SHOWN);
  const days = calendarFor(shop, products, monday + turned * DAYS_SHOWN);
  return {
    days,
    day: asked ?? days.find(({ state }) => state === 'open')?.day ?? Math.max(today, days[0]?.day ?? 0),
  };
}

/** `kept` is what the page's links pass on. */
export function dayPicker(
  viewer: Viewer,
  { days, day: chosen }: Fortnight,
  path: string,
  kept: URLSearchParams,
): Html {
  const { texts, language, href, shop } = viewer;
  const text = texts.calendar;
  const [from, today] = [days[0]?.day ?? chosen, calendarDay(shop.core)];
  const to = (name: string, day: number): string =>
    href(path, new URLSearchParams([...kept, [name, isoDay(day)]]));
  const cells = days.map(({ day, state }) => {
    const date = new Date(day * DAY_MS).getUTCDate();
    if (state === 'none') return html`<span aria-hidden="true">${date}</span>`;
    const label = [nameDay(day, language, 'long'), state === 'full' && text.full].filter(Boolean).join(', ');
    return html`<a href="${to('day', day)}" class="${state}" aria-label="${label}" ${day === chosen && html`aria-current="date"`}>${date}</a>`;
  });
  const turn = (label: string, day: number, sign: string): Html =>
    html`<a href="${to('from', day)}" aria-label="${label}">${sign}</a>`;
  return html`<nav class="card calendar" aria-label="${text.chooseDay}">
    <div class="months">${from > today ? turn(text.earlier, from - DAYS_SHOWN, '‹') : html`<span></span>`}
      <strong>${dayFormat(language, 'month').formatRange(from * DAY_MS, (from + DAYS_SHOWN - 1) * DAY_MS)}</strong>
      ${from + DAYS_SHOWN <= today + DAYS_AHEAD ? turn(text.later, from + DAYS_SHOWN, '›') : html`<span></span>`}</div>
    <div class="days">${days.slice(0, 7).map(({ day }) => html`<small aria-hidden="true">${nameDay(day, language, 'initial')}</small>`)}${cells}</div></nav>`;
}

function placesIn({ texts: { calendar } }: Viewer, { free }: OfferedSlot): string {
  return free > 0 ? calendar.places(free) : calendar.full;
}

const keyOf = (activity: string, { minutes }: OfferedSlot): string => `${minutes} ${activity}`;

export function slotPicker(viewer: Viewer, activity: string, slots: OfferedSlot[], name: string): Html {
  const { query, fields, texts } = viewer;
  const open = slots.filter(({ free }) => free > 0);
  const chosen =
    wholeNumber(fields.get(name) ?? query.get(name)) ?? (open.length === 1 ? open[0]?.minutes : null);
  const options = slots.map(
    (slot) => html`<label data-slot="${keyOf(activity, slot)}">
      <input type="radio" name="${name}" value="${slot.minutes}" ${slot.free === 0 ? 'disabled' : slot.minutes === chosen && 'checked'}>
      <strong>${formatMinutes(slot.minutes)}</strong> <small>${placesIn(viewer, slot)}</small></label>`,
  );
  return html`<fieldset class="slots"><legend>${texts.calendar.chooseSlot}</legend><div class="times">${options}</div></fieldset>`;
}

/** What an open page asks for every few seconds, so that a slot which fills up says so. */
export function placesOfDay(viewer: Viewer): Response {
  const { shop, query } = viewer;
  const day = dayIn(query) ?? calendarDay(shop.core);
  const places = allActivities(shop.core.store).flatMap(({ id }) =>
    slotsOf(shop, id, { from: day, until: day }).map((slot) => [
      keyOf(id, slot),
      { free: slot.free, words: placesIn(viewer, slot) },
    ]),
  );
  return Response.json(Object.fromEntries(places));
}
