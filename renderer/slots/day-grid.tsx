import { ChevronLeft, ChevronRight } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { DAYS_AHEAD_MAX, type Period, weekdayOf } from '../../shared/activity.ts';
import { TEXTS, type VisitorLanguage } from '../../shared/language.ts';
import { DAY_MS } from '../../shared/moment.ts';
import { Button } from '../ui/button.tsx';
import './slots.css';
import { dayFormat, nameDay } from '../../shared/messages/slots.ts';

const SHOWN_DAYS = 35;

export interface Weeks extends Period {
  turn(by: -1 | 1): void;
}

/** Five weeks from a day's Monday, so that the coming month is always one touch away. */
export function useWeeks(day: number): Weeks {
  const [from, setFrom] = useState(day - weekdayOf(day));
  return { from, until: from + SHOWN_DAYS - 1, turn: (by) => setFrom(from + by * SHOWN_DAYS) };
}

export interface DayMark {
  note?: string | undefined;
  disabled?: boolean;
  alerts?: boolean;
}

interface Props {
  language: VisitorLanguage;
  weeks: Weeks;
  today: number;
  chosen: number;
  /** Lets past days be looked at. */
  withPast?: boolean;
  markOf?(day: number): DayMark;
  onChoose(day: number): void;
}

export function DayGrid({ language, weeks, today, chosen, withPast, markOf, onChoose }: Props): ReactNode {
  const text = TEXTS[language].calendar;
  const { from, until, turn } = weeks;
  const days = Array.from({ length: SHOWN_DAYS }, (_, index) => from + index);
  const last = today + DAYS_AHEAD_MAX;
  return (
    <div className="day-grid">
      <div className="day-grid-months">
        <Button
          icon={ChevronLeft}
          aria-label={text.earlier}
          repeats
          disabled={!withPast && from <= today}
          onPress={() => turn(-1)}
        />
        <strong>{dayFormat(language, 'month').formatRange(from * DAY_MS, until * DAY_MS)}</strong>
        <Button
          icon={ChevronRight}
          aria-label={text.later}
          repeats
          disabled={until >= last}
          onPress={() => turn(1)}
        />
      </div>
      {days.slice(0, 7).map((day) => (
        <small key={day} aria-hidden>
          {nameDay(day, language, 'initial')}
        </small>
      ))}
      {days.map((day) => {
        const { note, disabled, alerts } = markOf?.(day) ?? {};
        const date = new Date(day * DAY_MS).getUTCDate();
        return (
          <Button
            key={day}
            aria-pressed={day === chosen}
            aria-current={day === today ? 'date' : undefined}
            data-alerts={alerts ? '' : undefined}
            disabled={disabled || day > last || (!withPast && day < today)}
            onPress={() => onChoose(day)}
          >
            <span className="unseen">{nameDay(day, language, 'long')}</span>
            <span className="figure" aria-hidden>
              {date} {date === 1 && <small>{nameDay(day, language, 'shortMonth')}</small>}
            </span>{' '}
            {note && <small>{note}</small>}
          </Button>
        );
      })}
    </div>
  );
}
