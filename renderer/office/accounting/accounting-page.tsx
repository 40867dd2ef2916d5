import { Download } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { askAside, useView } from '../../core/connection.ts';
import { useAnswer } from '../../core/use-answer.ts';
import { useTexts } from '../../text/use-text.ts';
import { useUnheard } from '../../till/parts/terminals.tsx';
import { Button } from '../../ui/button.tsx';
import { Notice, ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { download } from '../parts/files.ts';
import { Card, TestBooksNote, Working } from '../parts/parts.tsx';
import { PeriodBar, usePresets } from '../parts/period.tsx';
import { ChartForm } from './chart-form.tsx';

export function AccountingPage(): ReactNode {
  const { accounting: text, office, overview } = useTexts();
  const [days, setDays] = useState(usePresets().lastMonth);
  const { problem, working, run } = useSubmit();
  const figures = useAnswer(
    'figures.read',
    { from: days.until, until: days.until, terminal: null },
    { aside: true },
  );
  const hasInvoices = useView('terminal').features.includes('groups');
  const [unheard = [], named] = [figures?.ok ? figures.value.unheard : [], useUnheard()];
  return (
    <>
      <PeriodBar value={days} onChange={setDays} />
      <TestBooksNote />
      {unheard.length > 0 && <Notice tone="warning">{overview.unheard(named(unheard))}</Notice>}
      <Card title={text.files} advice={text.advice}>
        <div className="row">
          {(['fec', 'e-reporting'] as const).map((format) => (
            <Button
              key={format}
              icon={Download}
              tone={format === 'fec' ? 'primary' : 'plain'}
              disabled={days.until < days.from}
              onPress={() => run(() => download(askAside('accounts.export', { format, ...days })))}
            >
              {text.formats[format]}
            </Button>
          ))}
        </div>
        {hasInvoices && <p className="muted">{text.leftOut}</p>}
        {working && <Working label={office.working} />}
        <ProblemNotice problem={problem} />
      </Card>
      <Card title={text.chart} advice={text.chartAdvice}>
        <ChartForm />
      </Card>
    </>
  );
}
