import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { ACTIVITY_LIMITS, type Activity } from '../../../shared/activity.ts';
import { asRead } from '../../../shared/contract/as-read.ts';
import { nameDay } from '../../../shared/messages/slots.ts';
import { isoDay } from '../../../shared/moment.ts';
import { accepted, askAside, useView } from '../../core/connection.ts';
import { useLanguage, useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { EditProblem } from '../../ui/edit-problem.tsx';
import { type Edits, partsOf, TextField } from '../../ui/fields.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { DayField, RemoveButton } from '../parts/parts.tsx';
import { activityOf, draftOf, type PeriodDraft, type SeasonDraft } from './activity-draft.ts';

/** The fifth of January 1970, from which the days of the week are named. */
const A_MONDAY = 4;
const DAY_MINUTES = 24 * 60;

interface Props {
  id: string | null;
  activity: Activity | null;
  onSaved(id: string): void;
  onClose(): void;
  onReload(): void;
}

export function ActivityDialog({ id, activity, onSaved, onClose, onReload }: Props): ReactNode {
  const {
    slots: { activity: text, page },
    office,
  } = useTexts();
  const inSite = useView('site') !== null;
  const { today } = useView('day');
  const [draft, setDraft] = useState(draftOf(activity));
  const { problem, run, onSubmit } = useSubmit(onClose);
  const part = partsOf(draft, setDraft);

  async function save(): Promise<undefined> {
    const read = activity ? asRead(activity) : undefined;
    onSaved(
      accepted(await askAside('activity.save', { id, activity: activityOf(draft, activity), read })).id,
    );
  }

  const figure = (
    name: 'capacity' | 'minutes' | 'before' | 'after' | 'allotment',
    min: number,
    max: number,
  ): ReactNode => <TextField label={text[name]} type="number" required min={min} max={max} {...part(name)} />;
  const period = { from: today, until: today };
  return (
    <Dialog title={activity?.name ?? page.add} onClose={onClose}>
      <form className="stack roomy activity-form" onSubmit={onSubmit(save)}>
        <div className="fields">
          <TextField label={text.name} required maxLength={60} {...part('name')} />
          {figure('capacity', 1, ACTIVITY_LIMITS.capacity)}
          {figure('minutes', 1, DAY_MINUTES)}
          {figure('before', 0, DAY_MINUTES)}
          {figure('after', 0, DAY_MINUTES)}
          {inSite && figure('allotment', 0, 50)}
        </div>
        {inSite && <p className="muted">{text.allotmentAdvice}</p>}
        <h3>{text.week}</h3>
        <p className="muted">{text.weekAdvice}</p>
        <WeekFields {...part('week')} />
        <h3>{text.seasons}</h3>
        <p className="muted">{text.seasonsAdvice}</p>
        <Periods
          {...part('seasons')}
          add={text.addSeason}
          most={ACTIVITY_LIMITS.seasons}
          blank={{ ...period, name: '', capacity: '', week: draft.week }}
          More={SeasonFields}
        />
        <h3>{text.closed}</h3>
        <Periods {...part('closed')} add={text.addClosed} most={ACTIVITY_LIMITS.closed} blank={period} />
        {!activity && <p className="muted">{page.noProduct}</p>}
        <div className="stack dialog-ways">
          <EditProblem problem={problem} onReload={onReload} />
          <div className="row">
            <Button type="submit" tone="primary">
              {office.save}
            </Button>
            {id !== null && <RemoveButton onConfirm={() => run(() => askAside('activity.remove', { id }))} />}
          </div>
        </div>
      </form>
    </Dialog>
  );
}

function WeekFields({ value: week, onChange }: Edits<string[]>): ReactNode {
  const { everyDay } = useTexts().slots.activity;
  const language = useLanguage();
  return (
    <div className="fields week-fields">
      {week.map((times, index) => {
        const name = nameDay(A_MONDAY + index, language, 'weekday');
        return (
          <TextField
            key={name}
            label={name}
            maxLength={2000}
            value={times}
            onChange={(typed) => onChange(week.with(index, typed))}
          />
        );
      })}
      <Button onPress={() => onChange(week.map(() => week[0] ?? ''))}>{everyDay}</Button>
    </div>
  );
}

function SeasonFields({ value: season, onChange }: Edits<SeasonDraft>): ReactNode {
  const text = useTexts().slots.activity;
  const part = partsOf(season, onChange);
  return (
    <>
      <div className="fields">
        <TextField label={text.seasonName} maxLength={60} {...part('name')} />
        <TextField
          label={text.seasonCapacity}
          type="number"
          min={1}
          max={ACTIVITY_LIMITS.capacity}
          {...part('capacity')}
        />
      </div>
      <WeekFields {...part('week')} />
    </>
  );
}

interface PeriodsProps<Row> extends Edits<Row[]> {
  add: string;
  most: number;
  blank: Omit<Row, 'key'>;
  More?(props: Edits<Row>): ReactNode;
}

function Periods<Row extends PeriodDraft>({
  value: rows,
  onChange,
  add,
  most,
  blank,
  More,
}: PeriodsProps<Row>): ReactNode {
  const { slots, office } = useTexts();
  const added = { ...blank, key: (rows.at(-1)?.key ?? 0) + 1 } as Row;
  return (
    <>
      {rows.map((row, index) => {
        const change = (part: Partial<PeriodDraft>): void => onChange(rows.with(index, { ...row, ...part }));
        return (
          <div key={row.key} className="card">
            <div className="toolbar period-fields">
              <DayField
                label={office.from}
                required
                day={row.from}
                onChange={(from) => from !== null && change({ from, until: Math.max(from, row.until) })}
              />
              <DayField
                label={office.until}
                required
                min={isoDay(row.from)}
                day={row.until}
                onChange={(until) => until !== null && change({ until })}
              />
              <Button tone="danger" onPress={() => onChange(rows.toSpliced(index, 1))}>
                {slots.activity.remove}
              </Button>
            </div>
            {More && <More value={row} onChange={change} />}
          </div>
        );
      })}
      <div className="row">
        <Button icon={Plus} disabled={rows.length >= most} onPress={() => onChange([...rows, added])}>
          {add}
        </Button>
      </div>
    </>
  );
}
