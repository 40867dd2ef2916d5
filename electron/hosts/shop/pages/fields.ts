import { PROVENANCE } from '../../../../shared/attendance.ts';
import { VISIT_UNITS_MAX } from '../../../../shared/contract/kiosk-view.ts';
import { isoDay, parseDay } from '../../../../shared/moment.ts';
import { Refusal } from '../../../../shared/refusal.ts';
import { oneLine } from '../../../../shared/text.ts';
import type { Choice } from '../../../screens/shop/choice.ts';
import type { WebBuyer } from '../../../screens/shop/placing.ts';
import type { Viewer } from './viewer.ts';

// What addresses and forms say, read as strangers may send it.

const ID = /^[\da-f]{32}$/;
export const NAME_MAX_LENGTH = 63;
export const EMAIL_MAX_LENGTH = 150;

export function typed(params: URLSearchParams, name: string, maxLength: number): string {
  const text = oneLine(params.get(name) ?? '');
  if (text.length > maxLength) throw new Refusal('text-too-long', String(maxLength));
  return text;
}

export function wholeNumber(text: string | null | undefined): number | null {
  return /^\d{1,9}$/.test(text?.trim() ?? '') ? Number(text) : null;
}

export const dayIn = (params: URLSearchParams, name = 'day'): number | null =>
  parseDay(params.get(name) ?? '');

function numbersUnder(params: URLSearchParams, prefix: string): Map<string, number> {
  const given = [...params].filter(([name, value]) => name.startsWith(prefix) && value.trim() !== '');
  return new Map(
    given.map(([name, value]) => {
      const number = wholeNumber(value);
      if (number === null) throw new Refusal('quantity-invalid', String(VISIT_UNITS_MAX));
      return [name.slice(prefix.length), number];
    }),
  );
}

export function choiceIn(params: URLSearchParams): Choice {
  const [, id, label = ''] = /^([\da-f]{24})\.(\w{0,10})$/.exec(params.get('card') ?? '') ?? [];
  return {
    day: dayIn(params),
    slots: numbersUnder(params, 'at.'),
    counts: new Map([...numbersUnder(params, 'n.')].filter(([, count]) => count > 0)),
    category: typed(params, 'category', 64) || null,
    promotion: typed(params, 'code', 64) || null,
    card: id ? { id, label } : null,
  };
}

export function paramsOf({ day, slots, counts, category, promotion, card }: Choice): URLSearchParams {
  const all = [
    ['day', day === null ? null : isoDay(day)],
    ...[...slots].map(([activity, minutes]) => [`at.${activity}`, String(minutes)]),
    ...[...counts].map(([sku, count]) => [`n.${sku}`, String(count)]),
    ['category', category],
    ['code', promotion],
    ['card', card && `${card.id}.${card.label}`],
  ];
  return new URLSearchParams(
    all.flatMap(([name, value]): [string, string][] => (name && value ? [[name, value]] : [])),
  );
}

export function formIdIn({ fields }: Viewer): string {
  const id = fields.get('form') ?? '';
  if (!ID.test(id)) throw new Refusal('bad-input', 'form');
  return id;
}

export function buyerIn(viewer: Viewer): WebBuyer {
  const { fields, sender, browser, language } = viewer;
  if (!fields.has('accepts')) throw new Refusal('conditions-unread');
  return {
    ...{ form: formIdIn(viewer), sender, browser, language },
    email: typed(fields, 'email', EMAIL_MAX_LENGTH),
    firstName: typed(fields, 'firstName', NAME_MAX_LENGTH),
    lastName: typed(fields, 'lastName', NAME_MAX_LENGTH),
  };
}

/** A postcode that was typed wins over the list of countries. The question can always be skipped. */
export function provenanceIn({ fields }: Viewer): string | undefined {
  return ['postcode', 'country']
    .map((name) => fields.get(name)?.replace(/\s/g, '') ?? '')
    .find((answer) => PROVENANCE.test(answer));
}

/** The positions of the tickets that were ticked. A product for several people has one box for them all. */
export function positionsIn(params: URLSearchParams): number[] {
  return params
    .getAll('ticket')
    .flatMap((ticked) => ticked.split('-').flatMap((each) => wholeNumber(each) ?? []));
}
