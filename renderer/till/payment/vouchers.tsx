import { BackToMethods } from './methods.tsx';
import './vouchers.css';
import { Delete } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { SaleView } from '../../../shared/contract/sale-view.ts';
import { sum } from '../../../shared/money.ts';
import { PAPER_VOUCHER_VALUES } from '../../../shared/payment.ts';
import { ask } from '../../core/connection.ts';
import { useMoney, useText } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Notice, ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { AmountDue } from './amount-due.tsx';

export function Vouchers({ sale }: { sale: SaleView }): ReactNode {
  const text = useText();
  const money = useMoney();
  const { id: saleId, remaining, eligibleRemaining } = sale;
  const [vouchers, setVouchers] = useState<number[]>([]);
  const { problem, run } = useSubmit();
  const countOf = (value: number): number => vouchers.filter((voucher) => voucher === value).length;
  const handed = sum(vouchers);
  const take = (): void =>
    run(() => ask('payment.start', { saleId, remaining, offer: { method: 'paper-voucher', handed } }));

  return (
    <>
      <div className="payment-body">
        <AmountDue sale={sale} />
        {eligibleRemaining < remaining && (
          <p className="muted">{text.vouchers.limit(money(eligibleRemaining))}</p>
        )}
        <div className="vouchers">
          {PAPER_VOUCHER_VALUES.map((value) => (
            <Button
              key={value}
              repeats
              aria-label={`${text.vouchers.add(money(value))} × ${countOf(value)}`}
              onPress={() => setVouchers([...vouchers, value])}
            >
              <span className="figure">{money(value)}</span>
              <small className="muted">× {countOf(value)}</small>
            </Button>
          ))}
        </div>
        <div className="vouchers-total">
          <span>{text.vouchers.handed}</span>
          <strong className="figure">{money(handed)}</strong>
          <Button
            icon={Delete}
            repeats
            aria-label={text.erase}
            disabled={handed === 0}
            onPress={() => setVouchers(vouchers.slice(0, -1))}
          />
        </div>
        {handed > eligibleRemaining && (
          <Notice tone="warning">{text.vouchers.lost(money(handed - eligibleRemaining))}</Notice>
        )}
        <ProblemNotice problem={problem} />
        <Button tone="primary" disabled={handed === 0} onPress={take}>
          {text.vouchers.take}
        </Button>
      </div>
      <footer>
        <BackToMethods />
      </footer>
    </>
  );
}
