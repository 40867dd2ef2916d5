import { discountOn } from '../../../shared/pricing.ts';
import { foldLines } from '../../../shared/quote.ts';
import { canBeDated } from '../../../shared/ticket.ts';
import { Notice } from '../../ui/notice.tsx';
import { sendEdit } from '../parts/edit-basket.ts';
import { Done, Held } from '../payment/done.tsx';
import { MoneyNotices } from './money-notices.tsx';
import { StockNotice } from './stock-notice.tsx';
import { Tenders } from './tenders.tsx';
import { GroupButton, GroupName, GroupRoom, Provenance } from './visitors.tsx';
import './basket.css';
import { CirclePause, Percent, ShoppingBasket, Trash2 } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import type { SaleView } from '../../../shared/contract/sale-view.ts';
import { formatPercent } from '../../../shared/money.ts';
import { send, useView } from '../../core/connection.ts';
import { useTenderName } from '../../text/use-tender-name.ts';
import { useLanguage, useMoney, useText, useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { openDialog } from '../parts/use-dialog.ts';
import { BasketLine } from './basket-line.tsx';
import { LineTools } from './line-tools.tsx';

export function Basket({ editable }: { editable: boolean }): ReactNode {
  const text = useText().basket;
  const { sale, selectedLineId, language } = useView('till');
  const { shop, features, methods } = useView('terminal');
  const { currency } = shop;
  const { slots } = useTexts();
  const lines = foldLines(sale?.basket.lines ?? []);
  const empty = lines.length === 0;
  const ended = Boolean(sale?.completion ?? sale?.deposit?.deadline);
  const selected = editable ? lines.find((line) => line.id === selectedLineId) : undefined;
  const marksIneligible =
    currency === 'EUR' && (methods.includes('ancv-qr') || lines.some(({ ancvEligible }) => ancvEligible));

  return (
    <section className="basket" aria-label={text.title}>
      {!ended && <Heading editable={editable} saleId={sale && !empty ? sale.id : null} />}
      {sale && !ended && <GroupName basket={sale.basket} />}
      {sale && !ended && (sale.basket.party ?? sale.basket.organisation) && (
        <GroupRoom basket={sale.basket} />
      )}
      <MoneyNotices />
      {editable && <StockNotice />}
      {sale?.lacksPlaces && (
        <div className="money-notices">
          {sale.remaining === 0 && sale.tenders.length > 0 ? (
            <Notice tone="warning">{slots.awaited}</Notice>
          ) : (
            <Notice
              tone="warning"
              action={<Button onPress={() => sendEdit('basket.hold-places', {})}>{slots.holdAgain}</Button>}
            >
              {slots.lapsed}
            </Notice>
          )}
        </div>
      )}
      {sale?.completion && <Done sale={sale} completion={sale.completion} />}
      {sale?.deposit?.deadline && <Held sale={sale} deadline={sale.deposit.deadline} />}
      {empty ? (
        <div className="empty">
          <ShoppingBasket size={40} strokeWidth={1.5} />
          <p>{text.empty}</p>
        </div>
      ) : (
        <ul className="basket-lines">
          {lines.map((line) => (
            <BasketLine
              key={line.id}
              line={line}
              editable={editable}
              selected={line === selected}
              language={language}
              currency={currency}
              marksIneligible={marksIneligible}
            />
          ))}
        </ul>
      )}
      {selected && (
        <LineTools
          quantity={selected.quantity}
          isSingle={!!selected.topUp}
          isDated={features.includes('slots') && (!!selected.visit || canBeDated(selected.ticket))}
        />
      )}
      {sale && !empty && (
        <footer>
          {editable && !sale.basket.organisation && lines.some(({ ticket }) => ticket) && (
            <Provenance saleId={sale.id} given={sale.basket.provenance} />
          )}
          <Totals sale={sale} />
          {editable && <Tenders sale={sale} />}
        </footer>
      )}
    </section>
  );
}

interface HeadingProps {
  editable: boolean;
  /** Null while the basket is empty. */
  saleId: string | null;
}

const Heading = memo(function Heading({ editable, saleId }: HeadingProps): ReactNode {
  const text = useText().basket;
  return (
    <header>
      <h2>{text.title}</h2>
      {editable && (
        <>
          <GroupButton />
          <Button
            tone="quiet"
            icon={Percent}
            aria-label={text.basketDiscount}
            disabled={!saleId}
            onPress={() => openDialog({ kind: 'discount', line: null })}
          />
          <Button
            tone="quiet"
            icon={CirclePause}
            aria-label={text.park}
            disabled={!saleId}
            onPress={() => send('sale.park', {})}
          />
        </>
      )}
      <Button
        tone="quiet"
        icon={Trash2}
        aria-label={text.abandon}
        disabled={!saleId}
        onPress={() => saleId && openDialog({ kind: 'abandon', saleId })}
      />
    </header>
  );
});

function Totals({ sale: { basket, tenders } }: { sale: SaleView }): ReactNode {
  const text = useText().basket;
  const money = useMoney();
  const language = useLanguage();
  const nameOf = useTenderName();
  const { discount, promotion, subtotal, total } = basket;
  const rate = discount?.kind === 'percent' ? formatPercent(discount.basisPoints, language) : '';
  const row = (key: string, label: string, value: string): ReactNode => (
    <div key={key} data-total={key === 'total' ? '' : undefined}>
      <dt>{label}</dt>
      <dd className="figure">{value}</dd>
    </div>
  );
  return (
    <dl className="basket-totals">
      {(discount ?? promotion) && row('subtotal', text.subtotal, money(subtotal))}
      {promotion && row('promotion', promotion.code, `−${money(promotion.cut)}`)}
      {discount && row('discount', `${text.discount} ${rate}`, `−${money(discountOn(basket))}`)}
      {row('total', text.total, money(total))}
      {tenders.map((tender) => row(tender.attemptId, nameOf(tender), money(tender.amount)))}
    </dl>
  );
}
