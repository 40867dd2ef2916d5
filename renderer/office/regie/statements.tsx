import { Fragment, type ReactNode, useState } from 'react';
import { formatRanges } from '../../../shared/breakdown.ts';
import { formatMonth, monthOf } from '../../../shared/moment.ts';
import { askAside, useView } from '../../core/connection.ts';
import { useAnswer } from '../../core/use-answer.ts';
import { useLanguage, useMoney, useTexts } from '../../text/use-text.ts';
import { useUnheard } from '../../till/parts/terminals.tsx';
import { Badge } from '../../ui/badge.tsx';
import { Select } from '../../ui/fields.tsx';
import { Notice } from '../../ui/notice.tsx';
import { DataTable } from '../parts/data-table.tsx';
import { DownloadButton } from '../parts/download-button.tsx';
import { Card, DayField } from '../parts/parts.tsx';

export function TicketStatement(): ReactNode {
  const { regie: text, invoices, overview } = useTexts();
  const [money, named] = [useMoney(), useUnheard()];
  const [day, setDay] = useState(useView('day').today);
  const reply = useAnswer('regie.day', { day }, { edition: useView('books').edition, aside: true });
  const { terminals = [], unheard = [] } = reply?.ok ? reply.value : {};
  return (
    <Card title={text.tickets} advice={text.series}>
      <div className="row ends">
        <DayField label={text.day} day={day} onChange={(chosen) => chosen && setDay(chosen)} />
        <DownloadButton
          label={invoices.download}
          about={text.tickets}
          file={() => askAside('regie.statement', { of: 'day', day })}
        />
      </div>
      {unheard.length > 0 && <Notice tone="warning">{overview.unheard(named(unheard))}</Notice>}
      {reply?.ok && terminals.length === 0 && <p className="muted">{text.noTicket}</p>}
      {terminals.map(({ name, open, tariffs }) => (
        <Fragment key={name}>
          <h3>
            {name} {open && <Badge>{text.open}</Badge>}
          </h3>
          <DataTable
            worded={3}
            columns={text.columns}
            rows={tariffs.map((line) => [
              line.name,
              money(line.price),
              formatRanges(line.ranges),
              line.issued,
              line.cancelled,
              money(line.total),
            ])}
          />
        </Fragment>
      ))}
    </Card>
  );
}

const MONTHS_OFFERED = 36;

export function MonthStatement(): ReactNode {
  const { regie: text, invoices } = useTexts();
  const language = useLanguage();
  const months = [monthOf(useView('day').today).from];
  while (months.length < MONTHS_OFFERED) months.push(monthOf((months.at(-1) ?? 0) - 1).from);
  const [chosen, setChosen] = useState('1');
  return (
    <Card title={text.month} advice={text.monthAdvice}>
      <div className="row ends">
        <Select
          label={text.whichMonth}
          names={Object.fromEntries(months.map((first, back) => [back, formatMonth(first, language)]))}
          value={chosen}
          onChange={setChosen}
        />
        <DownloadButton
          label={invoices.download}
          about={text.month}
          file={() => askAside('regie.statement', { of: 'month', day: months[Number(chosen)] ?? 0 })}
        />
      </div>
    </Card>
  );
}
