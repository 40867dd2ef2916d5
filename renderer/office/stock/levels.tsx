import { type ReactNode, useState } from 'react';
import type { StockItem } from '../../../shared/contract/stock.ts';
import { LISTED_MAX } from '../../../shared/contract/views.ts';
import { isLow, valueAtCost } from '../../../shared/stock.ts';
import { useViewPart } from '../../core/connection.ts';
import { useAnswer } from '../../core/use-answer.ts';
import { useScans } from '../../core/use-scanner.ts';
import { useMoney, useTexts } from '../../text/use-text.ts';
import { Badge } from '../../ui/badge.tsx';
import { Button } from '../../ui/button.tsx';
import { TextField } from '../../ui/fields.tsx';
import { Notice, ProblemNotice } from '../../ui/notice.tsx';
import { Card, RowText } from '../parts/parts.tsx';
import { MovesDialog } from './moves.tsx';
import { useStockEdition } from './use-stock-edition.ts';

export function Levels(): ReactNode {
  const text = useTexts().stock.page;
  const money = useMoney();
  const [query, setQuery] = useState('');
  const [onlyShort, setOnlyShort] = useState(false);
  const [count, setCount] = useState(LISTED_MAX);
  const [openId, setOpenId] = useState<string | null>(null);
  const cutOff = useViewPart('site', (site) => !!site?.cutOff);
  const reply = useAnswer('stock.list', { query, onlyShort, count }, { edition: useStockEdition() });
  useScans(setQuery);
  const page = reply?.ok ? reply.value : null;
  const open = page?.items.find(({ id }) => id === openId);

  return (
    <>
      {cutOff && <Notice tone="warning">{text.cutOff}</Notice>}
      <div className="toolbar">
        <TextField label={text.search} maxLength={100} value={query} onChange={setQuery} />
        <Button aria-pressed={onlyShort} onPress={() => setOnlyShort(!onlyShort)}>
          {text.onlyShort}
        </Button>
      </div>
      <ProblemNotice problem={reply && !reply.ok ? reply.problem : null} />
      <Card>
        {page?.items.length === 0 && <p className="empty">{text.noMatch}</p>}
        <ul className="rows">
          {page?.items.map((item) => {
            const value = valueAtCost(item.level, item);
            return (
              <li key={item.id}>
                <button type="button" onClick={() => setOpenId(item.id)}>
                  <RowText
                    title={item.name}
                    facts={[
                      item.sku,
                      item.alertAt !== null && text.threshold(item.alertAt),
                      value !== null && money(value),
                    ]}
                  />
                  <Standing item={item} />
                  <strong className="figure">{item.level}</strong>
                </button>
              </li>
            );
          })}
        </ul>
        {page?.more && <Button onPress={() => setCount(count + LISTED_MAX)}>{text.more}</Button>}
      </Card>
      {open && <MovesDialog item={open} onClose={() => setOpenId(null)} />}
    </>
  );
}

function Standing({ item }: { item: StockItem }): ReactNode {
  const text = useTexts().stock.page;
  if (item.level < 0) return <Badge tone="warning">{text.negative}</Badge>;
  if (item.level === 0) return <Badge tone="warning">{text.out}</Badge>;
  return isLow(item.level, item) && <Badge tone="warning">{text.low}</Badge>;
}
