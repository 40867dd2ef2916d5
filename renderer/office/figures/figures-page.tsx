import { Download } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Figures } from '../../../shared/contract/office.ts';
import { type Language, TEXTS } from '../../../shared/language.ts';
import { formatDay, isoDay, parseDay } from '../../../shared/moment.ts';
import { formatPercent, share, sum } from '../../../shared/money.ts';
import { showsVat } from '../../../shared/pricing.ts';
import { giftsOf, netOf, type Takings, tenderLinesOf } from '../../../shared/takings.ts';
import { askAside, useView } from '../../core/connection.ts';
import { useAsking } from '../../core/use-answer.ts';
import { useLanguage, useMoney, useTexts } from '../../text/use-text.ts';
import {
  AskingSite,
  OfficeTerminalChoice,
  useChosenTerminal,
  useTerminals,
  useUnheard,
} from '../../till/parts/terminals.tsx';
import { Button } from '../../ui/button.tsx';
import { Notice, ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { download } from '../parts/files.ts';
import { Card, DayField, KeyFigures, TestBooksNote, Working } from '../parts/parts.tsx';
import { Bars, Columns, type Point } from './charts.tsx';
import { Gestures } from './gestures.tsx';

interface Days {
  from: number;
  until: number;
}

const DAYS_BY_DAY = 92;

function presetsOn(today: number): Record<'today' | 'week' | 'month' | 'lastMonth' | 'year', Days> {
  const firstOfMonth = (day: number): number => parseDay(`${isoDay(day).slice(0, 7)}-01`) ?? day;
  const month = firstOfMonth(today);
  return {
    today: { from: today, until: today },
    week: { from: today - 6, until: today },
    month: { from: month, until: today },
    lastMonth: { from: firstOfMonth(month - 1), until: month - 1 },
    year: { from: parseDay(`${isoDay(today).slice(0, 4)}-01-01`) ?? today, until: today },
  };
}

const between = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index);

/** Days with no sale show as such. A long period is drawn by month. */
function overTime({ days }: Figures, { from, until }: Days, language: Language): Point[] {
  const totals = new Map(days.map(({ day, total }) => [day, total]));
  const long = until - from >= DAYS_BY_DAY;
  const shown = long ? between(Math.min(...totals.keys()), Math.max(...totals.keys())) : between(from, until);
  const labelOf = (day: number): string =>
    long ? formatDay(day, language).slice(3) : formatDay(day, language).slice(0, 5);
  return [...Map.groupBy(shown, labelOf)].map(([label, group]) => ({
    label,
    total: sum(group.map((day) => totals.get(day) ?? 0)),
  }));
}

function byTender(takings: Takings, language: Language): Point[] {
  const { manualCard } = takings;
  return tenderLinesOf(takings).flatMap(({ kind, received, returned, own }) => {
    const total = received - returned;
    if (kind !== 'card-terminal' || manualCard === 0)
      return [{ label: own?.name ?? TEXTS[language].takings.tenders[kind], total }];
    return [
      { label: TEXTS[language].takings.cardParts.linked, total: total - manualCard },
      { label: TEXTS[language].takings.cardParts.manual, total: manualCard },
    ].filter((part) => part.total !== 0);
  });
}

export function FiguresPage(): ReactNode {
  const { figures: text, from, until, working: label } = useTexts().office;
  const presets = presetsOn(useView('day').today);
  const [days, setDays] = useState(presets.week);
  const { terminal } = useChosenTerminal();
  const { overview } = useTexts();
  const [ownTerminal, named] = [useTerminals().find(({ own }) => own), useUnheard()];
  const { reply: answer, waiting } = useAsking('figures.read', { ...days, terminal }, { aside: true });
  const backwards = days.until < days.from;
  const figures = answer?.ok && !backwards ? answer.value : null;
  const { problem, working, run } = useSubmit();

  return (
    <>
      <div className="toolbar">
        {(Object.keys(presets) as (keyof typeof presets)[]).map((name) => (
          <Button
            key={name}
            aria-pressed={presets[name].from === days.from && presets[name].until === days.until}
            onPress={() => setDays(presets[name])}
          >
            {text.presets[name]}
          </Button>
        ))}
        <div className="row">
          <OfficeTerminalChoice />
          <DayField label={from} day={days.from} onChange={(day) => day && setDays({ ...days, from: day })} />
          <DayField
            label={until}
            day={days.until}
            onChange={(day) => day && setDays({ ...days, until: day })}
          />
        </div>
      </div>
      <TestBooksNote />
      {backwards && <Notice tone="warning">{text.backwards}</Notice>}
      {waiting && <AskingSite />}
      <ProblemNotice
        problem={answer && !answer.ok ? answer.problem : null}
        action={
          ownTerminal &&
          ownTerminal.id !== terminal && (
            <Button onPress={() => useChosenTerminal.setState({ terminal: ownTerminal.id })}>
              {overview.ownFigures}
            </Button>
          )
        }
      />
      {figures?.unheard?.[0] && <Notice tone="warning">{overview.unheard(named(figures.unheard))}</Notice>}
      {figures &&
        (figures.takings.hours.length > 0 ? (
          <Dashboard figures={figures} days={days} />
        ) : (
          <Card>
            <p className="empty">{text.none}</p>
          </Card>
        ))}
      {figures && <Gestures gestures={figures.takings.gestures} />}
      <Card title={text.accountant} advice={text.exportAdvice}>
        <div className="row">
          {(['closings', 'lines'] as const).map((of) => (
            <Button
              key={of}
              icon={Download}
              disabled={backwards}
              onPress={() => run(() => download(askAside('figures.export', { ...days, terminal, of })))}
            >
              {text.exports[of]}
            </Button>
          ))}
        </div>
        {working && <Working label={label} />}
        <ProblemNotice problem={problem} />
      </Card>
    </>
  );
}

function Dashboard({ figures, days }: { figures: Figures; days: Days }): ReactNode {
  const { shop } = useView('terminal');
  const { figures: text, day } = useTexts().office;
  const [money, language] = [useMoney(), useLanguage()];
  const { overview } = useTexts();
  const { giftsSold } = useTexts().badges;
  const { takings, terminals = [] } = figures;
  const { hours, products, vat, saleCount } = takings;
  const byHour = between(hours[0]?.hour ?? 0, hours.at(-1)?.hour ?? 0).map((hour) => ({
    label: `${hour} h`,
    total: hours.find((each) => each.hour === hour)?.total ?? 0,
  }));
  return (
    <>
      <KeyFigures
        figures={[
          [day.net, money(netOf(takings))],
          [day.sales, String(saleCount)],
          [text.average, money(share(takings.sales, 1, Math.max(1, saleCount)))],
          [text.refunds, money(takings.refunds)],
          giftsOf(takings) !== 0 && [giftsSold, money(giftsOf(takings))],
        ]}
      />
      {terminals.length > 1 && (
        <Card title={overview.byTerminal}>
          <Bars
            points={terminals.map(({ name, sales, net }) => ({
              label: name,
              total: net,
              detail: overview.sales(sales),
            }))}
          />
        </Card>
      )}
      <div className="cards">
        <Card title={days.until - days.from < DAYS_BY_DAY ? text.byDay : text.byMonth}>
          <Columns points={overTime(figures, days, language)} />
        </Card>
        <Card title={text.byHour}>
          <Columns points={byHour} />
        </Card>
        <Card title={text.byTender}>
          <Bars points={byTender(takings, language)} />
          {takings.voucherSurplus !== 0 && (
            <p className="muted">{text.surplus(money(takings.voucherSurplus))}</p>
          )}
        </Card>
        {showsVat(shop, vat) && (
          <Card title={text.byRate}>
            <Bars
              points={vat.map(({ rate, total, base, vat: tax }) => ({
                label: formatPercent(rate, language),
                total,
                detail: text.split(money(base), money(tax)),
              }))}
            />
          </Card>
        )}
      </div>
      <Card title={text.byProduct}>
        <Bars
          points={products.map(({ name, quantity, total }) => ({
            label: name,
            total,
            detail: `× ${quantity}`,
          }))}
        />
      </Card>
    </>
  );
}
