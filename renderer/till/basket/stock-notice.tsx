import type { ReactNode } from 'react';
import { useView } from '../../core/connection.ts';
import { useTexts } from '../../text/use-text.ts';
import { Notice } from '../../ui/notice.tsx';

/** Any more would push the basket's lines off a small screen. */
const NAMED_MAX = 2;

/** It only warns: what the customer holds exists, whatever the stock says. */
export function StockNotice(): ReactNode {
  const text = useTexts().stock.till;
  const shortages = useView('stock')?.shortages ?? [];
  if (shortages.length === 0) return null;
  const named = shortages
    .slice(0, NAMED_MAX)
    .map(({ name, left }) => (left > 0 ? text.few(name, left) : text.none(name)));
  return (
    <div className="money-notices">
      <Notice tone="warning">
        {[...named, shortages.length > NAMED_MAX && '…', text.sellAnyway].filter(Boolean).join(' ')}
      </Notice>
    </div>
  );
}
