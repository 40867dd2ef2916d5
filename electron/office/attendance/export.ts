import { type Count, FACETS } from '../../../shared/attendance.ts';
import { inOrder, labelOfCount } from '../../../shared/attendance-words.ts';
import type { Attendance, AttendanceTable } from '../../../shared/contract/books.ts';
import { TEXTS } from '../../../shared/language.ts';
import { formatDay, formatMinutes } from '../../../shared/moment.ts';
import { sum } from '../../../shared/money.ts';
import type { Books } from '../../platform/core/core.ts';
import type { PdfDocument } from '../../platform/pdf/document.ts';
import { environmentOf } from '../../platform/settings/settings.ts';
import { type Cell, CSV_START, csvRow } from '../../platform/spreadsheets/csv.ts';
import type { HubReader } from '../../site/link.ts';
import type { Days } from '../figures/stretches.ts';
import { letterheadOf } from '../papers/sheets.ts';
import { zoneNamer } from './attendance.ts';
import { visitorsOf } from './counts.ts';

const FIGURES = ['Payants', 'Gratuits', 'Vendus', 'Entrés'];
const figuresOf = ({ paid = 0, free = 0, entered = 0 }: Partial<Count> = {}): Cell[] => [
  paid,
  free,
  paid + free,
  entered,
];

/** A postcode keeps its leading zero. */
function cellOf(count: Pick<Count, 'facet' | 'key'>): Cell {
  const label = labelOfCount(count, 'fr');
  return count.facet === 'provenance' ? { code: label } : label;
}

/** Every count of every day. Within a day, the rows of one facet add up to the day's, except those of the zones. */
export async function* countsCsv(books: Books, hub: HubReader | null, days: Days): AsyncGenerator<string> {
  const nameOf = zoneNamer(books);
  yield CSV_START + csvRow(['Journée', 'Répartition', 'Valeur', ...FIGURES, 'Pointe']);
  for await (const { counts, zones } of visitorsOf(books, hub, days))
    for (const [day, same] of [...Map.groupBy(counts, (count) => count.day)].sort(([a], [b]) => a - b)) {
      const rows = FACETS.flatMap((facet) =>
        inOrder(same.filter((count) => count.facet === facet && figuresOf(count).some(Boolean))),
      );
      yield rows
        .map((count) => {
          const { facet, key } = count;
          const peak =
            facet === 'zone' ? zones.find((each) => each.day === day && each.zone === key)?.peak : undefined;
          const value = facet === 'day' ? null : cellOf({ facet, key: facet === 'zone' ? nameOf(key) : key });
          return csvRow([
            formatDay(day),
            TEXTS.fr.attendance.facets[facet],
            value,
            ...figuresOf(count),
            peak ?? null,
          ]);
        })
        .join('');
    }
}

function rowsOfTable({ totals, lastYear, zones, slots }: Attendance, table: AttendanceTable): Cell[][] {
  if (table === 'peaks')
    return [
      ['Journée', 'Zone', 'Entrés', 'Pointe', 'Heure de la pointe', 'Limite'],
      ...zones.map(({ day, zone, total, peak, peakAt, limit }) => [
        formatDay(day),
        zone,
        total,
        peak,
        formatMinutes(peakAt),
        limit,
      ]),
    ];
  if (table === 'slots')
    return [
      ['Journée', 'Heure', 'Activité', 'Vendus', 'Places'],
      ...slots.map(({ day, minutes, name, sold, capacity }) => [
        formatDay(day),
        formatMinutes(minutes),
        name,
        sold,
        capacity,
      ]),
    ];
  const rows = inOrder(totals.filter(({ facet }) => facet === table));
  const header = [TEXTS.fr.attendance.facets[table], ...FIGURES];
  if (table !== 'day') return [header, ...rows.map((row) => [cellOf(row), ...figuresOf(row)])];
  const days = [...new Set([...rows.map(({ key }) => Number(key)), ...lastYear.map(({ day }) => day)])].sort(
    (a, b) => a - b,
  );
  return [
    [...header, ...FIGURES.map((name) => `${name} l’an passé`)],
    ...days.map((day) => [
      formatDay(day),
      ...figuresOf(rows.find(({ key }) => Number(key) === day)),
      ...figuresOf(lastYear.find((each) => each.day === day)),
    ]),
  ];
}

export function tableCsv(attendance: Attendance, table: AttendanceTable): string {
  return CSV_START + rowsOfTable(attendance, table).map(csvRow).join('');
}

/** A page for a pool's health log. A site that counts in no zone gives its entries or, with no gate, its tickets. */
export function sheetOfLog(
  { settings, clock }: Books,
  { totals, zones, unheard }: Attendance,
  { from, until }: Days,
): PdfDocument {
  const days = inOrder(totals.filter(({ facet }) => facet === 'day'));
  const hasEntries = days.some(({ entered }) => entered > 0);
  const lines =
    zones.length > 0
      ? zones.map(({ day, zone, total, peak, peakAt, limit }) => ({
          zone,
          total,
          cells: [formatDay(day), `${total}`, `${peak} à ${formatMinutes(peakAt)}`, `${limit ?? ''}`, ''],
        }))
      : days.map(({ key, paid, free, entered }) => {
          const total = hasEntries ? entered : paid + free;
          return {
            zone: hasEntries ? 'Entrées contrôlées' : 'Billets vendus',
            total,
            cells: [formatDay(Number(key)), `${total}`, '', '', ''],
          };
        });
  const columns = [
    { title: 'Journée', width: 80 },
    ...['Fréquentation', 'Pointe', 'FMI'].map((title) => ({ title, width: 80, figure: true as const })),
    { title: '\u00a0\u00a0\u00a0\u00a0Observations, visa' },
  ];
  return {
    ...letterheadOf(settings.shop, environmentOf(settings)),
    title: 'Fréquentation journalière',
    facts: [
      'Pour le carnet sanitaire',
      `Du ${formatDay(from)} au ${formatDay(until)}`,
      unheard.length > 0 ? `Sans nouvelles de : ${unheard.map(({ name }) => name).join(', ')}` : '',
    ],
    parts: [...Map.groupBy(lines, ({ zone }) => zone)].flatMap(([zone, rows]) => [
      { kind: 'heading', text: zone },
      {
        kind: 'table',
        columns,
        rows: [...rows, { cells: ['Total', `${sum(rows.map(({ total }) => total))}`], style: 'total' }],
      },
    ]),
    at: clock.now(),
  };
}
