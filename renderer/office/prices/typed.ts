import { parseTimes } from '../../../shared/activity.ts';
import { type Currency, parseMoney, parsePercent, typedMoney } from '../../../shared/money.ts';
import type { Effect, Reduction } from '../../../shared/price-terms.ts';
import { Refusal } from '../../../shared/refusal.ts';

// The figures of the price list's forms, as they are typed and as they are read.

export function typedFigure(effect: Effect, currency: Currency): string {
  if (effect.kind === 'free') return String(effect.per);
  return effect.kind === 'percent'
    ? String(effect.basisPoints / 100).replace('.', ',')
    : typedMoney(effect.amount, currency);
}

export function readReduction(kind: Reduction['kind'], typed: string, currency: Currency): Reduction {
  return kind === 'percent'
    ? { kind, basisPoints: parsePercent(typed) }
    : { kind, amount: parseMoney(typed, currency) };
}

/** Midnight may be written 24:00, and a whole hour as its number alone. */
export function readTime(typed: string): number {
  const time = typed.trim().replace(/^\d\d?$/, '$&h');
  if (/^24 ?[:h] ?(00)?$/i.test(time)) return 24 * 60;
  try {
    const [minutes, another] = parseTimes(time);
    if (minutes !== undefined && another === undefined) return minutes;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
  }
  throw new Refusal('price-time-invalid', typed);
}
