import { formatPercent, parsePercent } from '../../../shared/money.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { type Reader, typedFigure, Wrong } from '../../platform/imports/values.ts';

function percentOrNull(text: string): number | null {
  try {
    return parsePercent(text);
  } catch (error) {
    if (error instanceof Refusal) return null;
    throw error;
  }
}

export function vatRate(rates: number[]): Reader<number, 'vat-invalid' | 'vat-rate-unknown'> {
  const known = rates.map((rate) => formatPercent(rate)).join(', ');
  return (text, cell) => {
    const percent = percentOrNull(typedFigure(text, cell));
    if (percent !== null && rates.includes(percent)) return percent;
    // A percentage cell that lost its format: 0,055 can only be 5,5 %.
    const fraction = /^0[.,]\d+$/.test(text) ? Number(text.replace(',', '.')) * 10_000 : Number.NaN;
    const meant = rates.find((rate) => Math.abs(rate - fraction) < 1e-3);
    return (
      meant ?? (percent === null ? new Wrong('vat-invalid', text) : new Wrong('vat-rate-unknown', known))
    );
  };
}

