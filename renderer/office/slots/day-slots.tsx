import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { type Activity, covers } from '../../../shared/activity.ts';
import type { OfferedSlot, SlotsView } from '../../../shared/contract/slots.ts';
import { nameDay } from '../../../shared/messages/slots.ts';
import { formatMinutes } from '../../../shared/moment.ts';
import { useView } from '../../core/connection.ts';
import { useLanguage, useTexts } from '../../text/use-text.ts';
import { Badge } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { Card, RowText } from '../parts/parts.tsx';
import { ExceptionDialog } from './exception-dialog.tsx';
import { RollDialog } from './roll-dialog.tsx';
import { type Kept, saveChange } from './save-activity.ts';

/** Takes one day out of the closures that cover it. */
function reopened(activity: Activity, day: number): Activity {
  const closed = activity.closed
    .flatMap((period) =>
      covers(period, day)
        ? [
            { ...period, until: day - 1 },
            { ...period, from: day + 1 },
          ]
        : period,
    )
    .filter(({ from, until }) => from <= until);
  return { ...activity, closed };
}

interface Props extends Kept {
  day: number;
  slots: SlotsView;
  offered: OfferedSlot[];
}

export function DaySlots({ day, slots, offered, ...kept }: Props): ReactNode {
  const {
    slots: { page: text },
    calendar,
  } = useTexts();
  const language = useLanguage();
  const isManager = useView('session').member?.role === 'manager';
  const [open, setOpen] = useState<number | 'new' | null>(null);
  const { problem, run } = useSubmit();
  const { activity } = kept;
  const isClosed = activity.closed.some((period) => covers(period, day));
  const toggled = isClosed
    ? reopened(activity, day)
    : { ...activity, closed: [...activity.closed, { from: day, until: day }] };
  const opened = offered.find(({ minutes }) => minutes === open);

  return (
    <Card title={nameDay(day, language, 'long')}>
      {offered.length === 0 && <p className="muted">{calendar.noneThatDay}</p>}
      <ul className="rows">
        {offered.map(({ minutes, capacity, sold, held, allotted }) => (
          <li key={minutes}>
            <button type="button" onClick={() => run(async () => void setOpen(minutes))}>
              <RowText
                title={formatMinutes(minutes)}
                facts={[held > 0 && text.held(held), allotted > 0 && text.allotted(allotted)]}
              />
              {sold > capacity && (
                <Badge tone="warning">
                  {capacity === 0 ? text.owed(sold) : text.excess(sold - capacity)}
                </Badge>
              )}
              <strong className="figure">
                {capacity === 0 ? calendar.cancelled : text.sold(sold, capacity)}
              </strong>
            </button>
          </li>
        ))}
      </ul>
      <ProblemNotice problem={problem} />
      {isManager && day >= slots.today && (
        <div className="row">
          {!isClosed && (
            <Button icon={Plus} onPress={() => setOpen('new')}>
              {text.addSlot}
            </Button>
          )}
          <Button onPress={() => run(() => saveChange(kept, toggled))}>
            {isClosed ? text.reopen : text.close}
          </Button>
        </div>
      )}
      {open === 'new' && (
        <ExceptionDialog {...kept} title={text.addSlot} day={day} onClose={() => setOpen(null)} />
      )}
      {opened && <RollDialog {...kept} slots={slots} slot={opened} onClose={() => setOpen(null)} />}
    </Card>
  );
}
