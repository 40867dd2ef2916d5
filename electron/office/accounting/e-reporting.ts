import { merged } from '../../../shared/breakdown.ts';
import { vatOf } from '../../../shared/invoicing/invoice.ts';
import { negated } from '../../../shared/journal/row-breakdown.ts';
import { formatDay } from '../../../shared/moment.ts';
import type { VatTotal } from '../../../shared/pricing.ts';
import type { Books } from '../../platform/core/core.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import { CSV_START, csvRow } from '../../platform/spreadsheets/csv.ts';
import { createPace } from '../../platform/system/long-work.ts';
import type { HubReader } from '../../site/link.ts';
import { loadPaper, papersOf } from '../../site/papers.ts';
import { moneyOf } from '../figures/accountant-columns.ts';
import { sourceOf } from '../figures/books.ts';
import type { Days } from '../figures/stretches.ts';

/**
 * Each closed day's sales to consumers, by rate. A sale to an organisation is left out, and so is one that has since
 * been invoiced to a firm: the tax office hears of those through their invoices.
 */
export async function* eReportingOf(books: Books, hub: HubReader | null, days: Days): AsyncGenerator<string> {
  const { store, settings } = books;
  const totals: (VatTotal & { day: number })[] = [];
  for await (const { firstDay: day, takings } of sourceOf(books, hub, days).closings())
    totals.push(
      ...[...takings.vat, ...(takings.business ?? []).map(negated)].map((total) => ({ ...total, day })),
    );

  const [closed, pace] = [new Set(totals.map(({ day }) => day)), createPace()];
  for (const id of papersOf(store, 'invoice', environmentOf(settings), { from: days.from })) {
    const { buyer, pieces } = loadPaper(store, 'invoice', id);
    for (const { business, bookedOn: day, lines } of buyer.siret ? pieces : [])
      if (!business && closed.has(day))
        totals.push(
          ...vatOf(lines.filter(({ nature }) => nature !== 'gift')).map((total) => ({
            ...negated(total),
            day,
          })),
        );
    if (pace.due()) await pace.pause();
  }

  const money = moneyOf(settings);
  yield CSV_START + csvRow(['Journée', 'Taux de TVA', 'HT', 'TVA', 'TTC']);
  for (const { day, rate, base, vat, total } of merged(totals, 'day', 'rate').sort(
    (a, b) => a.day - b.day || a.rate - b.rate,
  ))
    if (total !== 0 || vat !== 0)
      yield csvRow([formatDay(day), { figure: rate, decimals: 2 }, money(base), money(vat), money(total)]);
}
