import { memo, type ReactNode, useEffect, useRef } from 'react';
import { type Language, TEXTS } from '../../../shared/language.ts';
import { nameVisit } from '../../../shared/messages/slots.ts';
import { type Currency, formatMoney, formatPercent } from '../../../shared/money.ts';
import { reasonNames } from '../../../shared/price-resolver.ts';
import type { Choice } from '../../../shared/quote.ts';
import { maskedBadge } from '../../../shared/slip/balance-words.ts';
import { send } from '../../core/connection.ts';

interface Props {
  line: Choice;
  editable: boolean;
  selected: boolean;
  // The language is a prop: if it were read from the views, each scan would query each of 200 lines.
  language: Language;
  currency: Currency;
  /** Whether to say of a line that Chèque-Vacances cannot pay it. */
  marksIneligible: boolean;
}

const SHOWN = ['id', 'name', 'quantity', 'unitPrice', 'total', 'ancvEligible'] as const;

const reasonsOf = (line: Choice): string => reasonNames(line).join(' · ');

/** Each change brings a whole new basket: only the lines that really differ are drawn again. */
export const BasketLine = memo(
  Line,
  (before, after) =>
    before.editable === after.editable &&
    before.selected === after.selected &&
    before.language === after.language &&
    before.currency === after.currency &&
    before.marksIneligible === after.marksIneligible &&
    SHOWN.every((field) => before.line[field] === after.line[field]) &&
    before.line.topUp?.badge.id === after.line.topUp?.badge.id &&
    JSON.stringify(before.line.visit) === JSON.stringify(after.line.visit) &&
    before.line.offered?.quantity === after.line.offered?.quantity &&
    reasonsOf(before.line) === reasonsOf(after.line) &&
    before.line.discount === null &&
    after.line.discount === null,
);

function Line({ line, editable, selected, language, currency, marksIneligible }: Props): ReactNode {
  const text = TEXTS[language].till.basket;
  const money = (amount: number): string => formatMoney(amount, currency, language);
  const element = useRef<HTMLLIElement>(null);
  useEffect(() => {
    // The scroll waits for the frame's own layout: any sooner, it would force a second one.
    if (selected) requestAnimationFrame(() => element.current?.scrollIntoView({ block: 'nearest' }));
  }, [selected]);

  const { id: lineId, discount } = line;
  const cut =
    discount &&
    (discount.kind === 'percent' ? formatPercent(discount.basisPoints, language) : money(discount.amount));
  const details = [
    line.visit && nameVisit(line.visit, language),
    line.topUp
      ? TEXTS[language].badges.card(maskedBadge(line.topUp.badge))
      : `${line.quantity} × ${money(line.unitPrice)}`,
    line.offered && TEXTS[language].tariffs.offered(line.offered.quantity),
    reasonsOf(line),
    cut && `−${cut}`,
    !line.ancvEligible && marksIneligible && text.notEligible,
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
