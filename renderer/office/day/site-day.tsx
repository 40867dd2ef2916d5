import { ChevronLeft, ChevronRight } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import type { DayAtTerminal, SiteDay } from '../../../shared/contract/overview.ts';
import { sum } from '../../../shared/money.ts';
import { netOf, tenderLinesOf } from '../../../shared/takings.ts';
import { useView } from '../../core/connection.ts';
import { useAsking } from '../../core/use-answer.ts';
import { useMoment, useMoney, useTexts } from '../../text/use-text.ts';
import { AskingSite, useLastSeen, useTerminals } from '../../till/parts/terminals.tsx';
import { Badge } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { Notice, ProblemNotice } from '../../ui/notice.tsx';
import { Card, DayField, KeyFigures, RowText } from '../parts/parts.tsx';
import { GapBadges } from './gaps.tsx';

/** A manager leaves this page open while the other tills close. */
const REFRESH_MS = 5000;
const TONES = {
  closed: 'success',
  open: 'warning',
  unheard: 'warning',
  idle: undefined,
  retired: undefined,
} as const;

/** Only a manager sees it, since it tells what a drawer that has not been counted should hold. */
export function SiteDayCard({ edition }: { edition: string }): ReactNode {
  const isManager = useView('session').member?.role === 'manager';
  return useTerminals().length > 0 && isManager && <ChosenDay edition={edition} />;
}

function ChosenDay({ edition }: { edition: string }): ReactNode {
  const text = useTexts().overview.day;
  const { today } = useView('day');
  const [day, setDay] = useState(today);
  const [look, setLook] = useState(0);
  const { reply } = useAsking('overview.day', { day }, { edition: `${edition} ${look}`, aside: true });
  useEffect(() => {
    const timer = setInterval(() => setLook((last) => last + 1), REFRESH_MS);
    return () => clearInterval(timer);
  }, []);

  return (
    <Card title={text.title}>
      <div className="toolbar">
        <Button icon={ChevronLeft} aria-label={text.previous} onPress={() => setDay(day - 1)} />
        <DayField label={text.day} day={day} onChange={(chosen) => chosen && setDay(chosen)} />
        <Button
          icon={ChevronRight}
          aria-label={text.next}
          disabled={day >= today}
          onPress={() => setDay(day + 1)}
        />
      </div>
      {reply && !reply.ok ? (
        <ProblemNotice problem={reply.problem} />
      ) : reply?.value.day === day ? (
        <Sums sums={reply.value} />
      ) : (
        <AskingSite />
      )}
    </Card>
  );
}

function Sums({ sums: { takings, terminals } }: { sums: SiteDay }): ReactNode {
  const { overview, office, takings: names } = useTexts();
  const text = overview.day;
  const money = useMoney();
  const missing = terminals.filter(({ state }) => state === 'open' || state === 'unheard');
  const hasClosings = terminals.some(({ closings, state }) => closings.length > 0 || state === 'retired');
  return (
    <>
      {missing.length > 0 && (
        <Notice tone="warning">{text.missing(missing.map(({ name }) => name).join(', '))}</Notice>
      )}
      {missing.length === 0 &&
        (hasClosings ? (
          <Notice tone="success">{text.complete}</Notice>
        ) : (
          <p className="muted">{text.empty}</p>
        ))}
      {hasClosings && (
        <KeyFigures
          figures={[
            [text.net, money(netOf(takings))],
            [office.day.sales, String(takings.saleCount)],
            ...tenderLinesOf(takings).map(({ kind, received, returned, own }): [string, string] => [
              own?.name ?? names.tenders[kind],
              money(received - returned),
            ]),
          ]}
        />
      )}
      <ul className="rows">
        {terminals.map((terminal) => (
          <TerminalRow key={terminal.id} terminal={terminal} />
        ))}
      </ul>
    </>
  );
}

function TerminalRow({ terminal }: { terminal: DayAtTerminal }): ReactNode {
  const { overview, office } = useTexts();
  const [money, moment, lastSeen] = [useMoney(), useMoment(), useLastSeen()];
  const { name, duty, state, closings, unclosed } = terminal;
  const facts = closings.flatMap(({ number, at, gaps, reason }) => [
    `Z ${number}`,
    moment(at),
    gaps === null && office.day.uncounted,
    reason,
  ]);
  return (
    <li>
      <RowText
        title={name}
        facts={[
          ...facts,
          state === 'open' && overview.day.unclosed(money(unclosed)),
          state === 'open' && duty === 'kiosk' && overview.day.closesAlone,
          state === 'retired' && overview.day.countedUnclosed(money(unclosed)),
          state === 'unheard' && lastSeen(terminal),
        ]}
      >
        {closings.map(({ number, gaps }) => (
          <GapBadges key={number} gaps={gaps} />
        ))}
      </RowText>
      <Badge tone={TONES[state]}>{overview.day.states[state]}</Badge>
      {closings.length > 0 && (
        <strong className="figure">{money(sum(closings.map(({ net }) => net)))}</strong>
      )}
    </li>
  );
}
