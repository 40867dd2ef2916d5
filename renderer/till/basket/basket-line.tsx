import { memo, type ReactNode, useEffect, useRef } from 'react';
import { formatPercent } from '../../../shared/money.ts';
import type { PricedLine } from '../../../shared/pricing.ts';
import { send, useViewPart } from '../../core/connection.ts';
import { useLanguage, useMoney, useText } from '../../text/use-text.ts';

interface Props {
  line: PricedLine;
  editable: boolean;
  selected: boolean;
}

const SHOWN = ['id', 'name', 'quantity', 'unitPrice', 'total', 'ancvEligible'] as const;

/** Each change brings a whole new basket: only the lines that really differ are drawn again. */
export const BasketLine = memo(
  Line,
  (before, after) =>
    before.editable === after.editable &&
    before.selected === after.selected &&
    SHOWN.every((field) => before.line[field] === after.line[field]) &&
    before.line.discount === null &&
    after.line.discount === null,
);

function Line({ line, editable, selected }: Props): ReactNode {
  const text = useText().basket;
  const money = useMoney();
  const language = useLanguage();
  const element = useRef<HTMLLIElement>(null);
  useEffect(() => {
    // With the frame's own layout: scrolling any sooner would force a second one.
    if (selected) requestAnimationFrame(() => element.current?.scrollIntoView({ block: 'nearest' }));
  }, [selected]);

  const inEuros = useViewPart('terminal', ({ shop }) => shop.currency === 'EUR');
  const { id: lineId, discount } = line;
  const cut =
    discount &&
    (discount.kind === 'percent' ? formatPercent(discount.basisPoints, language) : money(discount.amount));
  const details = [
    `${line.quantity} × ${money(line.unitPrice)}`,
    cut && `−${cut}`,
    !line.ancvEligible && inEuros && text.notEligible,
  ];

  return (
    <li ref={element} data-selected={selected ? '' : undefined}>
      <button
        type="button"
        className="basket-line"
        aria-disabled={!editable}
        aria-pressed={editable ? selected : undefined}
        onClick={() => editable && send('till.select-line', { lineId })}
      >
        <span>{line.name}</span>
        <span className="figure">{money(line.total)}</span>
        <small className="muted">{details.filter(Boolean).join(' · ')}</small>
      </button>
    </li>
  );
}
