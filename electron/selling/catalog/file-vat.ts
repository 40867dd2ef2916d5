import { formatPercent, parsePercent } from '../../../shared/money.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { searchForm } from '../../../shared/text.ts';
import { type Reader, typedFigure, Wrong } from '../../platform/imports/values.ts';
import { wordsOfMask } from '../../platform/spreadsheets/number-mask.ts';

const RATE_MAX_LENGTH = 80;

function percentOrNull(text: string): number | null {
  try {
    return parsePercent(text);
  } catch (error) {
    if (error instanceof Refusal) return null;
    throw error;
  }
}

const EXEMPT =
  /^(?:tva )?(?:exo|exoneree?s?|exoneration|exempt|exempte?e?|non (?:assujetti|soumis|applicable)e?|sans tva|no (?:vat|tax))(?: (?:de|a la) tva)?$/;

/** The figure in `TVA 10 %`, `10% S TTC` or `5,500`. A text with two figures is left whole, and so refused. */
function figureIn(text: string): string {
  const [, figure = text] =
    /^[^\d-]*?(\d+(?:[.,]\d+)? ?%)\D*$/.exec(text) ?? /^(?:tva|vat) ?(\d[\d.,]*)$/i.exec(text) ?? [];
  return figure.replace(/([.,]\d\d)0+(?= ?%?$)/, '$1');
}

export function vatRate(rates: number[]): Reader<number, 'vat-invalid' | 'vat-rate-unknown'> {
  const known = rates.map((rate) => formatPercent(rate)).join(', ');
  return (text, cell) => {
    if (text.length > RATE_MAX_LENGTH) return new Wrong('vat-invalid', text);
    const exempt = !/\d/.test(text) && EXEMPT.test(searchForm(text));
    const percent = exempt ? 0 : percentOrNull(figureIn(typedFigure(text, cell)));
    if (percent !== null && rates.includes(percent)) return percent;
    // A percentage cell that lost its format: 0,055 can only be 5,5 %. With a currency, it is an amount.
    const isMoney =
      typeof cell !== 'string' && cell.kind === 'number' && cell.mask && wordsOfMask(cell.mask).includes('€');
    const fraction =
      !isMoney && /^0[.,]\d+$/.test(text) ? Number(text.replace(',', '.')) * 10_000 : Number.NaN;
    const meant = rates.find((rate) => Math.abs(rate - fraction) < 1e-3);
    return (
      meant ?? (percent === null ? new Wrong('vat-invalid', text) : new Wrong('vat-rate-unknown', known))
    );
  };
}

/** Square and Loyverse give each tax a column of Y and N, under a header such as `Tax - TVA (10%)`. */
export function rateOfFlag(title: string): string | null {
  return /^taxe? ?[-–] .{0,60}\((\d[\d.,]* ?%)\)$/i.exec(title)?.[1] ?? null;
}
