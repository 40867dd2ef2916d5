import { Settings } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Attendance, Visitors } from '../../../shared/contract/books.ts';
import { LOCALES } from '../../../shared/language.ts';
import { formatMinutes } from '../../../shared/moment.ts';
import { sum } from '../../../shared/money.ts';
import { askAside } from '../../core/connection.ts';
import { useAsking } from '../../core/use-answer.ts';
import { useLanguage, useTexts } from '../../text/use-text.ts';
import { useUnheard } from '../../till/parts/terminals.tsx';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { Checkbox, Options, TextField } from '../../ui/fields.tsx';
import { Notice, ProblemNotice } from '../../ui/notice.tsx';
import { DownloadButton } from '../parts/download-button.tsx';
import { Card, KeyFigures, TestBooksNote, Working } from '../parts/parts.tsx';
import { type Days, PeriodBar, usePresets } from '../parts/period.tsx';
import { TermsForm } from '../parts/terms-form.tsx';
import { readTime } from '../prices/typed.ts';
import { ByDay, ByFacet, type Measure, Peaks, Slots, visitorsBy } from './charts.tsx';

export function AttendancePage(): ReactNode {
  const { attendance: text, overview } = useTexts();
  const [days, setDays] = useState(usePresets().week);
  const [editing, setEditing] = useState(false);
  const { reply, waiting } = useAsking('attendance.read', days, { aside: true });
  const named = useUnheard();
  const attendance = reply?.ok && !waiting && days.from <= days.until ? reply.value : null;
  return (
    <>
      <PeriodBar value={days} onChange={setDays} />
      <TestBooksNote />
      {waiting && <Working label={text.counting} />}
      <ProblemNotice problem={reply && !reply.ok && !waiting ? reply.problem : null} />
      {attendance?.unheard[0] && (
        <Notice tone="warning">{overview.unheard(named(attendance.unheard))}</Notice>
      )}
      {attendance &&
        (attendance.totals.length > 0 ? (
          <Dashboard attendance={attendance} days={days} />
        ) : (
          <Card>
            <p className="empty">{text.none}</p>
          </Card>
        ))}
      <div className="row">
        {attendance?.totals[0] && (
          <DownloadButton label={text.log} file={() => askAside('attendance.log', days)} />
        )}
        <Button icon={Settings} onPress={() => setEditing(true)}>
          {text.terms.title}
        </Button>
      </div>
      {editing && <TermsDialog onClose={() => setEditing(false)} />}
    </>
  );
}

function Dashboard({ attendance, days }: { attendance: Attendance; days: Days }): ReactNode {
  const text = useTexts().attendance;
  const locale = LOCALES[useLanguage()];
  const [measure, setMeasure] = useState<Measure>('sold');
  const { totals, lastYear, zones } = attendance;
  const daily = totals.filter(({ facet }) => facet === 'day');
  const total = (rows: Visitors[], of: (row: Visitors) => number): number => sum(rows.map(of));
  const shown = (figure: number): string => figure.toLocaleString(locale);
  const [now = 0, before = 0] = [daily, lastYear].map((rows) => total(rows, visitorsBy[measure]));
  const entered = total(daily, visitorsBy.entered);
  const chart = { attendance, days, measure };
  return (
    <>
      <ByDay {...chart} />
      {entered > 0 && (
        <Options
          legend={text.show}
          options={['sold', 'entered'] as const}
          names={text}
          value={measure}
          onChange={setMeasure}
        />
      )}
      <KeyFigures
        figures={[
          [text.sold, shown(total(daily, visitorsBy.sold))],
          [text.free, shown(total(daily, ({ free }) => free))],
          entered > 0 && [text.entered, shown(entered)],
          zones.length > 0 && [text.peak, shown(Math.max(...zones.map(({ peak }) => peak)))],
          before > 0 && [
            `${text.lastYear}\u00a0: ${shown(before)}`,
            (now / before - 1).toLocaleString(locale, { style: 'percent', signDisplay: 'always' }),
          ],
        ]}
      />
      <div className="cards">
        {(['hour', 'channel', 'tariff', 'provenance', 'zone'] as const).map((facet) => (
          <ByFacet key={facet} facet={facet} {...chart} />
        ))}
        <Slots {...chart} />
      </div>
      <Peaks {...chart} />
      <p className="muted">{text.advice}</p>
    </>
  );
}

function TermsDialog({ onClose }: { onClose(): void }): ReactNode {
  const text = useTexts().attendance.terms;
  return (
    <Dialog title={text.title} onClose={onClose}>
      <TermsForm
        kind="survey"
        draft={({ asks, summaryAt }) => ({ asks, time: formatMinutes(summaryAt) })}
        read={({ asks, time }) => ({ asks, summaryAt: readTime(time) % (24 * 60) })}
        onDone={onClose}
      >
        {({ value, onChange }) => (
          <>
            <Checkbox
              label={text.asks}
              checked={value.asks}
              onChange={(asks) => onChange({ ...value, asks })}
            />
            <TextField
              label={text.summaryAt}
              maxLength={8}
              value={value.time}
              onChange={(time) => onChange({ ...value, time })}
            />
            <p className="muted">{text.advice}</p>
          </>
        )}
      </TermsForm>
    </Dialog>
  );
}
