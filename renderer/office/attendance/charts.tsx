import type { ComponentProps, ReactNode } from 'react';
import type { Facet } from '../../../shared/attendance.ts';
import { inOrder, labelOfCount } from '../../../shared/attendance-words.ts';
import type { Attendance, AttendanceTable, Visitors } from '../../../shared/contract/books.ts';
import { formatDay, formatMinutes } from '../../../shared/moment.ts';
import { formatPercent, sum } from '../../../shared/money.ts';
import { askAside } from '../../core/connection.ts';
import { useLanguage, useTexts } from '../../text/use-text.ts';
import { Bars, Columns } from '../figures/charts.tsx';
import { between, isLong, overTime } from '../figures/over-time.ts';
import { DataTable } from '../parts/data-table.tsx';
import { DownloadButton } from '../parts/download-button.tsx';
import { Card } from '../parts/parts.tsx';
import type { Days } from '../parts/period.tsx';

export const visitorsBy = {
  sold: ({ paid, free }: Visitors): number => paid + free,
  entered: ({ entered }: Visitors): number => entered,
};
export type Measure = keyof typeof visitorsBy;

interface Props {
  attendance: Attendance;
  days: Days;
  measure: Measure;
}

const BARS_MAX = 8;
const ROWS_MAX = 400;

interface ChartProps extends ComponentProps<typeof DataTable> {
  table: AttendanceTable;
  title?: string | undefined;
  days: Days;
  children: ReactNode;
}

/** A chart, with its figures as a table and as a file. */
function Chart({ table, title, days, children, rows, ...columns }: ChartProps): ReactNode {
  const text = useTexts().attendance;
  return (
    <Card title={title ?? text.tables[table]}>
      {children}
      <details>
        <summary>{text.table}</summary>
        <div className="stack">
          <div className="row">
            <DownloadButton
              label={text.export}
              about={text.tables[table]}
              file={() => askAside('attendance.export', { table, ...days })}
            />
          </div>
          <DataTable {...columns} rows={rows.slice(0, ROWS_MAX)} />
          {rows.length > ROWS_MAX && <p className="muted">{text.cut(rows.length)}</p>}
        </div>
      </details>
    </Card>
  );
}

export function ByDay({ attendance: { totals, lastYear }, days, measure }: Props): ReactNode {
  const [text, language] = [useTexts().attendance, useLanguage()];
  const daily = inOrder(totals.filter(({ facet }) => facet === 'day')).map((row) => ({
    ...row,
    day: Number(row.key),
  }));
  const measured = (rows: typeof lastYear): { day: number; total: number }[] =>
    rows.map((row) => ({ day: row.day, total: visitorsBy[measure](row) }));
  const before = new Map(measured(lastYear).map(({ day, total }) => [day, total]));
  return (
    <Chart
      table="day"
      title={isLong(days) ? text.byMonth : undefined}
      days={days}
      columns={[
        text.facets.day,
        text.paid,
        text.free,
        text.entered,
        ...(before.size > 0 ? [text.lastYear] : []),
      ]}
      rows={daily.map(({ day, paid, free, entered }) => [
        formatDay(day, language),
        paid,
        free,
        entered,
        before.get(day) ?? 0,
      ])}
    >
      <Columns format={String} points={overTime(measured(daily), days, language, measured(lastYear))} />
      {before.size > 0 && <small className="chart-key">{text.lastYear}</small>}
    </Chart>
  );
}

export function ByFacet({ attendance, days, measure, facet }: Props & { facet: Facet }): ReactNode {
  const [text, language] = [useTexts().attendance, useLanguage()];
  const rows = inOrder(attendance.totals.filter((row) => row.facet === facet));
  if (rows.every(({ key }) => key === '')) return null;
  // Only a sale says where its visitors come from.
  const totalOf = visitorsBy[facet === 'provenance' ? 'sold' : measure];
  const hours = rows.flatMap(({ key }) => (key === '' ? [] : Number(key)));
  return (
    <Chart
      table={facet}
      days={days}
      columns={[text.facets[facet], text.paid, text.free, ...(facet === 'provenance' ? [] : [text.entered])]}
      rows={rows.map((row) => [labelOfCount(row, language), row.paid, row.free, row.entered])}
    >
      {facet === 'hour' ? (
        <Columns
          format={String}
          points={between(hours[0] ?? 0, hours.at(-1) ?? 0).map((hour) => ({
            label: `${hour} h`,
            total: sum(rows.filter(({ key }) => key === String(hour)).map(totalOf)),
          }))}
        />
      ) : (
        <Bars
          format={String}
          points={rows
            .map((row) => ({ label: labelOfCount(row, language), total: totalOf(row) }))
            .filter(({ total }) => total !== 0)
            .sort((a, b) => b.total - a.total)
            .slice(0, BARS_MAX)}
        />
      )}
    </Chart>
  );
}

export function Peaks({ attendance: { zones }, days }: Props): ReactNode {
  const [text, language] = [useTexts().attendance, useLanguage()];
  if (zones.length === 0) return null;
  return (
    <Chart
      table="peaks"
      days={days}
      worded={2}
      columns={[text.facets.day, text.facets.zone, text.entered, text.peak, text.facets.hour, text.limit]}
      rows={zones.map(({ day, zone, total, peak, peakAt, limit }) => [
        formatDay(day, language),
        zone,
        total,
        peak,
        formatMinutes(peakAt),
        limit ?? '',
      ])}
    >
      {[...Map.groupBy(zones, ({ zone }) => zone)].map(([zone, own]) => (
        <div key={zone}>
          <h3>
            {zone}{' '}
            {own[0]?.limit != null && <small className="muted">{`${text.limit} ${own[0].limit}`}</small>}
          </h3>
          <Columns
            format={String}
            points={overTime(
              own.map(({ day, peak }) => ({ day, total: peak })),
              days,
              language,
              [],
              (peaks) => Math.max(...peaks),
            )}
          />
        </div>
      ))}
    </Chart>
  );
}

/** The chart has a bar for each time of each activity, and the table a row for each slot. */
export function Slots({ attendance: { slots }, days }: Props): ReactNode {
  const [text, language] = [useTexts().attendance, useLanguage()];
  if (slots.length === 0) return null;
  const points = [...Map.groupBy(slots, ({ name, minutes }) => `${name} ${formatMinutes(minutes)}`)].map(
    ([label, same]) => {
      const sold = sum(same.map((slot) => slot.sold));
      const places = sum(same.map((slot) => slot.capacity ?? slot.sold));
      return { label, total: Math.round((100 * sold) / places), detail: text.filled(same.length, sold) };
    },
  );
  return (
    <Chart
      table="slots"
      days={days}
      worded={3}
      columns={[text.facets.day, text.facets.hour, text.activity, text.sold, text.places]}
      rows={slots.map(({ day, minutes, name, sold, capacity }) => [
        formatDay(day, language),
        formatMinutes(minutes),
        name,
        sold,
        capacity ?? '',
      ])}
    >
      <Bars
        whole={100}
        format={(percent) => formatPercent(100 * percent, language)}
        points={points.sort((a, b) => b.total - a.total).slice(0, BARS_MAX)}
      />
    </Chart>
  );
}
