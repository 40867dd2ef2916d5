import { type ReactNode, useState } from 'react';
import { isSameMoment, type Moment } from '../../shared/activity.ts';
import type { OfferedSlot, SlotsView } from '../../shared/contract/slots.ts';
import { TEXTS, type VisitorLanguage } from '../../shared/language.ts';
import { nameDay, namePlaces, sellable } from '../../shared/messages/slots.ts';
import { formatMinutes } from '../../shared/moment.ts';
import { useAnswer } from '../core/use-answer.ts';
import { useLanguage, useTexts } from '../text/use-text.ts';
import { Button } from '../ui/button.tsx';
import { Notice } from '../ui/notice.tsx';
import { DayGrid, type DayMark, useWeeks } from './day-grid.tsx';

interface Choice {
  slots: SlotsView;
  activity: string;
  /** The slot that is chosen so far. */
  chosen?: Moment | null | undefined;
  onPick(moment: Moment, free: number): void;
}

interface Props extends Choice {
  language: VisitorLanguage;
  source: 'slot.calendar' | 'kiosk.calendar';
  /** What stands for a slot's places while the hub is out of reach. */
  unknown: string;
  /** Staff can touch a slot with no place, which a manager may then force. */
  canForce?: boolean;
}

/** A day, then one of its slots. The places follow the site's news for as long as it is open. */
export function SlotPicker({
  slots,
  activity,
  chosen,
  language,
  source,
  unknown,
  canForce,
  onPick,
}: Props): ReactNode {
  const text = TEXTS[language].calendar;
  const { today, edition, cutOff } = slots;
  const first = chosen ?? slots.activities.find(({ id }) => id === activity)?.offered;
  const [day, setDay] = useState(Math.max(today, first?.day ?? today));
  const weeks = useWeeks(day);
  const answer = useAnswer(source, { activity, days: { from: weeks.from, until: weeks.until } }, { edition });
  const byDay = Map.groupBy(answer?.ok ? answer.value : [], (slot) => slot.day);
  const onSale = (each: number): OfferedSlot[] =>
    byDay.get(each)?.filter((slot) => !slot.over && slot.capacity > 0) ?? [];
  const isChosen = (slot: Moment): boolean => !!chosen && isSameMoment(slot, chosen);

  function markOf(each: number): DayMark {
    const open = onSale(each);
    return {
      disabled: open.length === 0,
      note: open.length > 0 && open.every(({ free }) => free === 0) ? text.full : undefined,
    };
  }

  return (
    <div className="slot-picker">
      <DayGrid
        language={language}
        weeks={weeks}
        today={today}
        chosen={day}
        markOf={markOf}
        onChoose={setDay}
      />
      <div className="slot-times">
        <h3>{nameDay(day, language, 'long')}</h3>
        {answer && day >= weeks.from && day <= weeks.until && onSale(day).length === 0 && (
          <p className="muted">{text.noneThatDay}</p>
        )}
        <div>
          {onSale(day).map((slot) => (
            <Button
              key={slot.minutes}
              aria-pressed={isChosen(slot)}
              data-full={sellable(slot, cutOff) === 0 ? '' : undefined}
              disabled={!canForce && !isChosen(slot) && sellable(slot, cutOff) === 0}
              onPress={() => onPick({ day: slot.day, minutes: slot.minutes }, slot.free)}
            >
              <strong className="figure">{formatMinutes(slot.minutes)}</strong>{' '}
              <small>{namePlaces(slot, cutOff, language, unknown)}</small>
            </Button>
          ))}
        </div>
      </div>
    </div>
  );
}

export function StaffSlotPicker(choice: Choice): ReactNode {
  const text = useTexts().slots;
  return (
    <>
      {choice.slots.cutOff && <Notice tone="warning">{text.cutOff}</Notice>}
      <SlotPicker
        {...choice}
        language={useLanguage()}
        source="slot.calendar"
        unknown={text.reserve(0)}
        canForce
      />
    </>
  );
}
