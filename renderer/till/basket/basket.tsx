import './basket.css';
import { CirclePause, Percent, ShoppingBasket, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { SaleView } from '../../../shared/contract/views.ts';
import { METHOD_NAMES } from '../../../shared/messages/methods.ts';
import { formatPercent } from '../../../shared/money.ts';
import { send, useView } from '../../core/connection.ts';
import { useLanguage, useMoney, useText } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { openDialog } from '../dialogs/use-dialog.ts';
import { BasketLine } from './basket-line.tsx';

export function Basket({ editable }: { editable: boolean }): ReactNode {
  const text = useText().basket;
  const money = useMoney();
  const { sale, selectedLineId } = useView('till');
  const lines = sale?.basket.lines ?? [];
  const empty = lines.length === 0;

  return (
    <section className="basket" aria-label={text.title}>
      <header>
        <h2>{text.title}</h2>
        {editable && (
          <>
            <Button
              tone="quiet"
              icon={Percent}
              aria-label={text.basketDiscount}
              disabled={empty}
              onPress={() => openDialog({ kind: 'discount', line: null })}
            />
            <Button
              tone="quiet"
              icon={CirclePause}
              aria-label={text.park}
              disabled={empty}
              onPress={() => send('sale.park', {})}
            />
          </>
        )}
        {!sale?.completion && (
          <Button
            tone="quiet"
            icon={Trash2}
            aria-label={text.abandon}
            disabled={empty}
            onPress={() => sale && openDialog({ kind: 'abandon', saleId: sale.id })}
          />
        )}
      </header>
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
              selected={editable && line.id === selectedLineId}
            />
          ))}
        </ul>
      )}
      <footer>
        {sale && !empty && <Totals sale={sale} />}
        {editable && (
          <Button tone="primary" disabled={empty} onPress={() => send('till.show', { panel: 'methods' })}>
            {text.checkout} {sale && !empty && <span className="figure">{money(sale.basket.total)}</span>}
          </Button>
        )}
      </footer>
    </section>
  );
}

function Totals({ sale: { basket, tenders } }: { sale: SaleView }): ReactNode {
  const text = useText().basket;
  const money = useMoney();
  const language = useLanguage();
  const { discount, subtotal, total } = basket;
  const rate = discount?.kind === 'percent' ? formatPercent(discount.basisPoints, language) : '';
  const row = (key: string, label: string, value: string): ReactNode => (
    <div key={key} data-total={key === 'total' ? '' : undefined}>
      <dt>{label}</dt>
      <dd className="figure">{value}</dd>
    </div>
  );
  return (
    <dl className="basket-totals">
      {discount && row('subtotal', text.subtotal, money(subtotal))}
      {discount && row('discount', `${text.discount} ${rate}`, `−${money(subtotal - total)}`)}
      {row('total', text.total, money(total))}
      {tenders.map(({ attemptId, method, amount }) =>
        row(attemptId, METHOD_NAMES[language][method], money(amount)),
      )}
    </dl>
  );
}
