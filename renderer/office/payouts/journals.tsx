import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { TEXTS } from '../../../shared/language.ts';
import { formatDay } from '../../../shared/moment.ts';
import type { Apart, Reconciliation } from '../../../shared/payouts.ts';
import { askAside } from '../../core/connection.ts';
import { useLanguage, useMoment, useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { download } from '../parts/files.ts';
import { Card, RowText } from '../parts/parts.tsx';
import { useFirstRows } from './use-first-rows.tsx';

const FIRST_FILES = 4;
const GAPS_SHOWN = 5;

export function SetApart({ setApart }: Reconciliation): ReactNode {
  const { apart: text, files } = useTexts().office.payouts;
  const language = useLanguage();
  const reasons = (Object.keys(setApart) as Apart[]).filter((why) => setApart[why] > 0);
  return (
    <Card title={text.title} advice={reasons.length > 0 ? text.advice : text.none}>
      <ul className="rows">
        {reasons.map((why) => (
          <li key={why}>
            <span className="row-text">{TEXTS[language].reconciliation.apart[why]}</span>
            <span className="figure">{files.rows(setApart[why])}</span>
          </li>
        ))}
      </ul>
    </Card>
  );
}

export function Files({ files, gaps }: Reconciliation): ReactNode {
  const text = useTexts().office.payouts.files;
  const [moment, language] = [useMoment(), useLanguage()];
  const { problem, run } = useSubmit();
  const unlisted = files.count - files.items.length;
  const [rows, rest] = useFirstRows(files.items, FIRST_FILES, unlisted > 0 && text.older(unlisted));
  const periods = gaps.items
    .slice(0, GAPS_SHOWN)
    .map(({ firstDay, lastDay }) =>
      [...new Set([firstDay, lastDay])].map((day) => formatDay(day, language)).join(' – '),
    );
  return (
    <Card title={text.title}>
      {gaps.count > 0 && (
        <p className="muted">
          {text.gaps([...periods, ...(gaps.count > GAPS_SHOWN ? ['…'] : [])].join(', '))}
        </p>
      )}
      <ProblemNotice problem={problem} />
      <ul className="rows">
        {rows.map(({ id, name, kind, createdAt, rows: count }) => (
          <li key={id}>
            <RowText title={name} facts={[text.kinds[kind], moment(createdAt), text.rows(count)]} />
            <Button
              tone="quiet"
              icon={Download}
              aria-label={text.original(name)}
              onPress={() => run(() => download(askAside('payouts.original', { id })))}
            />
          </li>
        ))}
      </ul>
      {rest}
    </Card>
  );
}
