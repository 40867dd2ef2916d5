import { type ReactNode, useState } from 'react';
import type { Input } from '../../../shared/contract/commands.ts';
import type { PastSale } from '../../../shared/contract/views.ts';
import { TENDER_KINDS } from '../../../shared/means.ts';
import { useView } from '../../core/connection.ts';
import { useAsking } from '../../core/use-answer.ts';
import { useScans } from '../../core/use-scanner.ts';
import { useMoment, useMoney, useText, useTexts } from '../../text/use-text.ts';
import { AskingSite, OfficeTerminalChoice, useChosenTerminal } from '../../till/parts/terminals.tsx';
import { useHasShop } from '../../till/parts/use-has-shop.ts';
import { useRefundState } from '../../till/parts/use-refund-state.ts';
import { Badge } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { Select, TextField } from '../../ui/fields.tsx';
import { Notice, ProblemNotice } from '../../ui/notice.tsx';
import { Card, DayField, RowText } from '../parts/parts.tsx';
import { isInSight } from '../parts/tender-kinds.ts';
import { StoryDialog } from './story.tsx';

const FIRST = 30;
const MOST = 1000;
const FILTERS = [...TENDER_KINDS.filter((kind) => kind !== 'other'), 'abandoned'] as const;

export function HistoryPage(): ReactNode {
  const { history: text, from, until, older } = useTexts().office;
  const { history, done } = useText();
  const setUp = useView('terminal');
  const filters = FILTERS.filter((kind) => isInSight(kind, setUp));
  const refundState = useRefundState();
  const [money, moment] = [useMoney(), useMoment()];
  const names = { ...useTexts().takings.tenders, abandoned: text.abandoned };
  const [search, setSearch] = useState<Input<'history.find'>>({ query: '' });
  const [chosen, setChosen] = useState<PastSale | null>(null);
  const hasShop = useHasShop();
  const { webShop } = useTexts();
  const change = (part: Partial<typeof search>): void => setSearch({ ...search, count: FIRST, ...part });
  useScans((query) => {
    setChosen(null);
    setSearch({ query });
  });
  const { terminal } = useChosenTerminal();
  const { ownSalesOnly } = useTexts().overview;
  const { reply: found, waiting } = useAsking('history.search', { ...search, terminal }, { aside: true });
  const sales = found?.ok ? found.value.sales : null;
  const { count = FIRST } = search;

  return (
    <>
      <TextField
        label={hasShop ? webShop.search : text.search}
        maxLength={200}
        value={search.query}
        onChange={(query) => change({ query })}
      />
      <div className="toolbar">
        <Select
          label={text.tender}
          value={search.tender ?? ''}
          names={{ '': text.anyTender, ...Object.fromEntries(filters.map((kind) => [kind, names[kind]])) }}
          onChange={(chosenKind) => change({ tender: FILTERS.find((kind) => kind === chosenKind) })}
        />
        <OfficeTerminalChoice />
        <DayField label={from} day={search.from ?? null} onChange={(day) => change({ from: day })} />
        <DayField label={until} day={search.until ?? null} onChange={(day) => change({ until: day })} />
      </div>
      <ProblemNotice problem={found && !found.ok ? found.problem : null} />
      {found?.ok && found.value.cutOff && <Notice tone="warning">{ownSalesOnly}</Notice>}
      {waiting && <AskingSite />}
      <Card>
        {sales?.length === 0 && <p className="empty">{history.none}</p>}
        <ul className="rows">
          {sales?.map((sale) => (
            <li key={sale.id}>
              <button type="button" onClick={() => setChosen(sale)}>
                <RowText
                  title={`${sale.number === null ? text.given : done.receipt(sale.number)} · ${moment(sale.at)}`}
                  facts={[sale.terminal ?? null, sale.reference, sale.summary]}
                />
                {sale.environment !== 'live' && (
                  <Badge tone="warning">{text.environments[sale.environment]}</Badge>
                )}
                {refundState(sale) && <Badge>{refundState(sale)}</Badge>}
                <strong className="figure">{money(sale.total)}</strong>
              </button>
            </li>
          ))}
        </ul>
        {sales && sales.length >= count && count < MOST && (
          <Button onPress={() => change({ count: Math.min(MOST, count + 100) })}>{older}</Button>
        )}
      </Card>
      {chosen && <StoryDialog sale={chosen} onClose={() => setChosen(null)} />}
    </>
  );
}
