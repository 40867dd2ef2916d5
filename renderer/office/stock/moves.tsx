import type { ReactNode } from 'react';
import type { StockItem } from '../../../shared/contract/stock.ts';
import { useAnswer } from '../../core/use-answer.ts';
import { useMoment, useTexts } from '../../text/use-text.ts';
import { Dialog } from '../../ui/dialog.tsx';
import { ProblemNotice } from '../../ui/notice.tsx';
import { RowText } from '../parts/parts.tsx';
import { signed } from './signed.ts';

export function MovesDialog({ item, onClose }: { item: StockItem; onClose(): void }): ReactNode {
  const { moves: text, kinds } = useTexts().stock;
  const moment = useMoment();
  const reply = useAnswer('stock.moves', { product: item.id }, { edition: item.level, aside: true });
  const moves = reply?.ok ? reply.value : null;
  return (
    <Dialog wide title={item.name} layout="stack" onClose={onClose}>
      <strong>{text.level(item.level)}</strong>
      <ProblemNotice problem={reply && !reply.ok ? reply.problem : null} />
      {moves?.length === 0 && <p className="muted">{text.none}</p>}
      <ul className="rows">
        {moves?.map(({ id, kind, quantity, at, terminal, operator, note, count, absorbed }) => (
          <li key={id}>
            <RowText
              title={[kinds[kind], note].filter(Boolean).join(' · ')}
              facts={[
                moment(at),
                terminal,
                operator,
                !!count && quantity !== count.expected && text.gap(signed(quantity - count.expected)),
                absorbed && text.absorbed,
              ]}
            />
            <strong className={absorbed ? 'figure muted' : 'figure'}>
              {kind === 'count' ? `= ${quantity}` : signed(quantity)}
            </strong>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
