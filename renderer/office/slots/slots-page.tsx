import { CalendarDays, Pencil, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { type Activity, covers } from '../../../shared/activity.ts';
import type { OfferedSlot, SlotsView } from '../../../shared/contract/slots.ts';
import { sum } from '../../../shared/money.ts';
import { useView } from '../../core/connection.ts';
import { useAnswer } from '../../core/use-answer.ts';
import { DayGrid, type DayMark, useWeeks } from '../../slots/day-grid.tsx';
import { useLanguage, useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Card } from '../parts/parts.tsx';
import { ActivityDialog } from './activity-dialog.tsx';
import { DaySlots } from './day-slots.tsx';
import './slots-page.css';

export function SlotsPage(): ReactNode {
  const text = useTexts().slots;
  const slots = useView('slots');
  const isManager = useView('session').member?.role === 'manager';
  const listed = useAnswer('activity.list', {}, { edition: slots?.edition });
  const [chosenId, setChosenId] = useState<string | null>(null);
  const [editing, setEditing] = useState<{ id: string | null; activity: Activity | null } | null>(null);
  const activities = listed?.ok ? listed.value.map(({ id, ...activity }) => ({ id, activity })) : [];
  const chosen = activities.find(({ id }) => id === chosenId) ?? activities[0];
  if (!slots || !listed) return null;

  const add = isManager && (
    <Button
      icon={Plus}
      tone={chosen ? 'plain' : 'primary'}
      onPress={() => setEditing({ id: null, activity: null })}
    >
      {text.page.add}
    </Button>
  );
  return (
    <>
      {slots.cutOff && <Notice tone="warning">{text.cutOff}</Notice>}
      {chosen ? (
        <>
          <div className="row activities">
            {activities.map(({ id, activity }) => (
              <Button key={id} aria-pressed={id === chosen.id} onPress={() => setChosenId(id)}>
                {activity.name}
              </Button>
            ))}
            {isManager && (
              <Button icon={Pencil} onPress={() => setEditing(chosen)}>
                {text.page.edit}
              </Button>
            )}
            {add}
          </div>
          <Calendar key={chosen.id} slots={slots} {...chosen} />
        </>
      ) : (
        <div className="empty">
          <CalendarDays size={40} strokeWidth={1.5} />
          <p>{text.page.empty}</p>
          {add}
        </div>
      )}
      {editing && (
        <ActivityDialog
          key={JSON.stringify(editing)}
          {...editing}
          onSaved={setChosenId}
          onClose={() => setEditing(null)}
          onReload={() => setEditing(activities.find(({ id }) => id === editing.id) ?? null)}
        />
      )}
    </>
  );
}

function Calendar({ slots, id, activity }: { slots: SlotsView; id: string; activity: Activity }): ReactNode {
  const text = useTexts().slots.page;
  const language = useLanguage();
  const { today, edition } = slots;
  const [day, setDay] = useState(today);
  const weeks = useWeeks(today);
  const read = (
    from: number,
    until: number,
  ): { activity: string; days: { from: number; until: number } } => ({
    activity: id,
    days: { from, until },
  });
  const [shown, ofDay] = [
    useAnswer('slot.calendar', read(weeks.from, weeks.until), { edition }),
    useAnswer('slot.calendar', read(day, day), { edition }),
  ];
  const byDay = Map.groupBy(shown?.ok ? shown.value : [], (slot) => slot.day);

  function markOf(each: number): DayMark {
    const all = byDay.get(each) ?? [];
    const total = (figure: keyof Pick<OfferedSlot, 'sold' | 'capacity'>): number =>
      sum(all.map((slot) => slot[figure]));
    const alerts = all.some(({ sold, capacity }) => sold > capacity);
    if (activity.closed.some((period) => covers(period, each))) return { note: text.closed, alerts };
    return { note: all.length > 0 ? `${total('sold')}/${total('capacity')}` : undefined, alerts };
  }

  return (
    <div className="slots-calendar">
      <Card>
        <DayGrid
          language={language}
          weeks={weeks}
          today={today}
          chosen={day}
          withPast
          markOf={markOf}
          onChoose={setDay}
        />
      </Card>
      {ofDay?.ok && (
        <DaySlots
          key={day}
          {...{ id, activity, day, slots }}
          offered={ofDay.value.filter((slot) => slot.day === day)}
        />
      )}
    </div>
  );
}
