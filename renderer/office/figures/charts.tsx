import './charts.css';
import type { CSSProperties, ReactNode } from 'react';
import { useMoney } from '../../text/use-text.ts';

// Charts are lists, so that a screen reader gets the very figures that are drawn.

export interface Point {
  label: string;
  total: number;
  detail?: string;
  /** The figure that it is compared with. */
  earlier?: number;
}

interface Props {
  points: Point[];
  /** Figures are amounts of money, unless this words them. */
  format?(total: number): string;
}

const LABELS_MAX = 8;

function largest(points: Point[]): number {
  return Math.max(1, ...points.map(({ total, earlier = 0 }) => Math.max(Math.abs(total), earlier)));
}

function Mark({ total, of, along }: { total: number; of: number; along: 'width' | 'height' }): ReactNode {
  return (
    <i
      className="chart-mark"
      data-negative={total < 0 ? '' : undefined}
      style={{ [along]: `${(100 * Math.abs(total)) / of}%` }}
    />
  );
}

export function Columns({ points, format }: Props): ReactNode {
  const money = useMoney();
  const words = format ?? money;
  const top = largest(points);
  const highest = Math.max(...points.map(({ total }) => Math.abs(total)));
  const peak = points.findIndex(({ total }) => Math.abs(total) === highest);
  const every = Math.ceil(points.length / LABELS_MAX);
  return (
    <ol className="columns">
      {points.map(({ label, total, earlier }, index) => (
        <li
          key={label}
          title={`${label} : ${words(total)}${earlier === undefined ? '' : ` (${words(earlier)})`}`}
        >
          <small className={index % every === 0 ? undefined : 'unseen'}>{label}</small>
          <b className={index === peak ? 'figure' : 'unseen'}>{words(total)}</b>
          <Mark total={total} of={top} along="height" />
          {earlier !== undefined && <u style={{ '--share': earlier / top } as CSSProperties} />}
        </li>
      ))}
    </ol>
  );
}

export function Bars({ points, format, whole }: Props & { whole?: number }): ReactNode {
  const money = useMoney();
  return (
    <ol className="bars">
      {points.map(({ label, total, detail }) => (
        <li key={label}>
          <span>
            {label} <small className="muted">{detail}</small>
          </span>
          <strong className="figure">{(format ?? money)(total)}</strong>
          <Mark total={total} of={Math.max(whole ?? 0, largest(points))} along="width" />
        </li>
      ))}
    </ol>
  );
}
