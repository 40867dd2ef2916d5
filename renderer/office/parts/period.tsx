import type { ReactNode } from 'react';
import { isoDay, monthOf, parseDay } from '../../../shared/moment.ts';
import { useView } from '../../core/connection.ts';
import { useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import type { Edits } from '../../ui/fields.tsx';
import { Notice } from '../../ui/notice.tsx';
import { DayField } from './parts.tsx';

export interface Days {
  from: number;
  until: number;
}

export function usePresets(): Record<'today' | 'week' | 'month' | 'lastMonth' | 'year', Days> {
  const { today } = useView('day');
  const month = monthOf(today).from;
  return {
    today: { from: today, until: today },
    week: { from: today - 6, until: today },
    month: { from: month, until: today },
    lastMonth: monthOf(month - 1),
    year: { from: parseDay(`${isoDay(today).slice(0, 4)}-01-01`) ?? today, until: today },
  };
}

/** The usual periods, then any two dates. `children` stand before those. */
export function PeriodBar({
  value: days,
  onChange,
  children,
}: Edits<Days> & { children?: ReactNode }): ReactNode {
  const { figures: text, from, until } = useTexts().office;
  const presets = usePresets();
  return (
    <>
      <div className="toolbar">
        {(Object.keys(presets) as (keyof typeof presets)[]).map((name) => (
          <Button
            key={name}
            aria-pressed={presets[name].from === days.from && presets[name].until === days.until}
            onPress={() => onChange(presets[name])}
          >
            {text.presets[name]}
          </Button>
        ))}
        <div className="row">
          {children}
          <DayField
            label={from}
            day={days.from}
            onChange={(day) => day && onChange({ ...days, from: day })}
          />
          <DayField
            label={until}
            day={days.until}
            onChange={(day) => day && onChange({ ...days, until: day })}
          />
        </div>
      </div>
      {days.until < days.from && <Notice tone="warning">{text.backwards}</Notice>}
    </>
  );
}
