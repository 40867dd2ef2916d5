import { type ReactNode, useState } from 'react';
import { formatDay } from '../../../shared/moment.ts';
import { send, useView } from '../../core/connection.ts';
import { useAnswer } from '../../core/use-answer.ts';
import { useLanguage, useMoment, useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { ProblemNotice } from '../../ui/notice.tsx';
import { Card, DayField, RowText } from '../parts/parts.tsx';

const DAYS_SHOWN = 31;
/** A count moves here before the hub has heard of it. */
const PAUSE_MS = 300;

/** Each day's totals and staff's decisions, for the month that ends on a chosen day. */
export function ZoneLog(): ReactNode {
  const text = useTexts().gates.log;
  const [language, moment] = [useLanguage(), useMoment()];
  const { today } = useView('day');
  const zones = useView('zones');
  const [chosen, setChosen] = useState<number | null>(null);
  const until = chosen ?? today;
  const asking = { edition: JSON.stringify(zones), pauseMs: PAUSE_MS, aside: true };
  const answer = useAnswer('zone.log', { from: until - DAYS_SHOWN + 1, until }, asking);
  if (answer && !answer.ok) return <ProblemNotice problem={answer.problem} />;
  const { days, decisions } = answer?.value ?? {};
  const nameOf = (id: string | null): string | null => zones.find((zone) => zone.id === id)?.name ?? id;
  return (
    <div className="cards">
      <Card title={text.title} advice={text.advice}>
        <DayField label={text.until} day={until} onChange={setChosen} />
        {days?.length === 0 && <p className="muted">{text.empty}</p>}
        <ul className="rows">
          {days?.map(({ day, zone, total }) => (
            <li key={`${day} ${zone}`}>
              <RowText title={formatDay(day, language)} facts={[nameOf(zone)]} />
              <strong className="figure">{total}</strong>
            </li>
          ))}
        </ul>
      </Card>
      <Card title={text.decisions}>
        {decisions?.length === 0 && <p className="muted">{text.noDecision}</p>}
        <ul className="rows">
          {decisions?.map(({ id, way, zone, heads, at, note, member, canUndo }) => (
            <li key={id}>
              <RowText
                title={
                  way === 'group' || way === 'exit' || way === 'correction' ? text[way](heads) : text.letIn
                }
                facts={[moment(at), nameOf(zone), member, note]}
              />
              {canUndo && <Button onPress={() => send('zone.undo', { id })}>{text.undo}</Button>}
            </li>
          ))}
        </ul>
      </Card>
    </div>
  );
}
