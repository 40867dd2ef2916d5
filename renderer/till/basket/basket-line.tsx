import { Minus, Percent, Plus, X } from 'lucide-react';
import { memo, type ReactNode, useEffect, useRef } from 'react';
import { formatPercent } from '../../../shared/money.ts';
import type { PricedLine } from '../../../shared/pricing.ts';
import { send } from '../../core/connection.ts';
import { useLanguage, useMoney, useText } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { openDialog } from '../dialogs/use-dialog.ts';

interface Props {
  line: PricedLine;
  editable: boolean;
  selected: boolean;
}

/** Each change brings a whole new basket: only the lines that really differ are drawn again. */
export const BasketLine = memo(Line, (before, after) => JSON.stringify(before) === JSON.stringify(after));

function Line({ line, editable, selected }: Props): ReactNode {
  const text = useText().basket;
  const money = useMoney();
  const language = useLanguage();
  const element = useRef<HTMLLIElement>(null);
  useEffect(() => {
    if (selected) element.current?.scrollIntoView({ block: 'nearest' });
  }, [selected]);

  const { id: lineId, discount } = line;
  const cut =
    discount &&
    (discount.kind === 'percent' ? formatPercent(discount.basisPoints, language) : money(discount.amount));
  const details = [
    `${line.quantity} × ${money(line.unitPrice)}`,
    cut && `−${cut}`,
    !line.ancvEligible && text.notEligible,
  ];

  return (
    <li ref={element} data-selected={selected ? '' : undefined}>
      <button
        type="button"
        className="basket-line"
        aria-disabled={!editable}
        aria-expanded={editable ? selected : undefined}
        onClick={() => editable && send('till.select-line', { lineId })}
      >
        <span>{line.name}</span>
        <span className="figure">{money(line.total)}</span>
        <small className="muted">{details.filter(Boolean).join(' · ')}</small>
      </button>
      {selected && (
        <div className="basket-line-tools">
          <Button
            icon={Minus}
            aria-label={text.less}
            repeats
            disabled={line.quantity === 1}
            onPress={() => send('basket.step-quantity', { lineId, by: -1 })}
          />
          <Button
            className="figure"
            aria-label={`${text.quantity} ${line.quantity}`}
            onPress={() => openDialog({ kind: 'quantity', line })}
          >
            {line.quantity}
          </Button>
          <Button
            icon={Plus}
            aria-label={text.more}
            repeats
            onPress={() => send('basket.step-quantity', { lineId, by: 1 })}
          />
          <Button
            icon={Percent}
            aria-label={text.lineDiscount}
            onPress={() => openDialog({ kind: 'discount', line })}
          />
          <Button
            tone="danger"
            icon={X}
            aria-label={text.remove}
            onPress={() => send('basket.set-quantity', { lineId, quantity: 0 })}
          />
        </div>
      )}
    </li>
  );
}
