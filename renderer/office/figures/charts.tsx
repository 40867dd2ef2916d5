import './charts.css';
import type { ReactNode } from 'react';
import { useMoney } from '../../text/use-text.ts';

// Charts are lists, so that a screen reader gets the very figures that are drawn.

export interface Point {
  label: string;
  total: number;
  detail?: string;
}

const LABELS_MAX = 8;

function largest(points: Point[]): number {
  return Math.max(1, ...points.map(({ total }) => Math.abs(total)));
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

export function Columns({ points }: { points: Point[] }): ReactNode {
  const money = useMoney();
  const top = largest(points);
  const peak = points.findIndex(({ total }) => Math.abs(total) === top);
  const every = Math.ceil(points.length / LABELS_MAX);
  return (
    <ol className="columns">
      {points.map(({ label, total }, index) => (
        <li key={label} title={`${label} : ${money(total)}`}>
          <small className={index % every === 0 ? undefined : 'unseen'}>{label}</small>
          <b className={index === peak ? 'figure' : 'unseen'}>{money(total)}</b>
          <Mark total={total} of={top} along="height" />
        </li>
      ))}
    </ol>
  );
}

export function Bars({ points }: { points: Point[] }): ReactNode {
  const money = useMoney();
  return (
    <ol className="bars">
      {points.map(({ label, total, detail }) => (
        <li key={label}>
          <span>
            {label} <small className="muted">{detail}</small>
          </span>
          <strong className="figure">{money(total)}</strong>
          <Mark total={total} of={largest(points)} along="width" />
        </li>
      ))}
    </ol>
  );
}
