import { CalendarDays, Minus, Percent, Plus, X } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import type { PricedLine } from '../../../shared/pricing.ts';
import { foldLines } from '../../../shared/quote.ts';
import { currentViews } from '../../core/connection.ts';
import { useText, useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { sendEdit } from '../parts/edit-basket.ts';
import { openDialog } from '../parts/use-dialog.ts';

function onSelected(act: (line: PricedLine) => void): () => void {
  return () => {
    const { sale, selectedLineId } = currentViews().till;
    const line = foldLines(sale?.basket.lines ?? []).find(({ id }) => id === selectedLineId);
    if (line) act(line);
  };
}

/** What can be done to the selected line. The buttons keep their place, whichever line that is. */
export const LineTools = memo(function LineTools({
  quantity,
  isDated,
  isSingle,
}: {
  quantity: number;
  /** Each top-up is a line of its own. */
  isSingle: boolean;
  isDated: boolean;
}): ReactNode {
  const { calendar } = useTexts();
  const text = useText().basket;
  const step = (by: -1 | 1): (() => void) =>
    onSelected(({ id }) => sendEdit('basket.step-quantity', { lineId: id, by }));
  return (
    <div className="line-tools">
      <Button icon={Minus} aria-label={text.less} repeats disabled={quantity === 1} onPress={step(-1)} />
      <Button
        className="figure"
        aria-label={`${text.quantity} ${quantity}`}
        disabled={isSingle}
        onPress={onSelected((line) => openDialog({ kind: 'quantity', line }))}
      >
        {quantity}
      </Button>
      <Button icon={Plus} aria-label={text.more} repeats disabled={isSingle} onPress={step(1)} />
      {isDated && (
        <Button
          icon={CalendarDays}
          aria-label={calendar.chooseDay}
          onPress={onSelected((of) => openDialog({ kind: 'visit', of }))}
        />
      )}
      <Button
        icon={Percent}
        aria-label={text.lineDiscount}
        onPress={onSelected((line) => openDialog({ kind: 'discount', line }))}
      />
      <Button
        tone="danger"
        icon={X}
        aria-label={text.remove}
        onPress={onSelected(({ id }) => sendEdit('basket.set-quantity', { lineId: id, quantity: 0 }))}
      />
    </div>
  );
});
