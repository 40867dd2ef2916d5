import { Download } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Figures } from '../../../shared/contract/office.ts';
import { type Language, TEXTS } from '../../../shared/language.ts';
import { formatPercent, share } from '../../../shared/money.ts';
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
import { Card, KeyFigures, TestBooksNote, Working } from '../parts/parts.tsx';
import { type Days, PeriodBar, usePresets } from '../parts/period.tsx';
import { Bars, Columns, type Point } from './charts.tsx';
import { Gestures } from './gestures.tsx';
import { between, isLong, overTime } from './over-time.ts';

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
  const { figures: text, working: label } = useTexts().office;
  const [days, setDays] = useState(usePresets().week);
  const { terminal } = useChosenTerminal();
  const { overview } = useTexts();
  const [ownTerminal, named] = [useTerminals().find(({ own }) => own), useUnheard()];
  const { reply: answer, waiting } = useAsking('figures.read', { ...days, terminal }, { aside: true });
  const backwards = days.until < days.from;
  const figures = answer?.ok && !backwards ? answer.value : null;
  const { problem, working, run } = useSubmit();

  return (
    <>
      <PeriodBar value={days} onChange={setDays}>
        <OfficeTerminalChoice />
      </PeriodBar>
      <TestBooksNote />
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
        <Card title={isLong(days) ? text.byMonth : text.byDay}>
          <Columns points={overTime(figures.days, days, language)} />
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
          points={products
            .filter(({ quantity, total }) => quantity !== 0 || total !== 0)
            .map(({ name, quantity, total }) => ({
              label: name,
              total,
              detail: `× ${quantity}`,
            }))}
        />
      </Card>
    </>
  );
}
