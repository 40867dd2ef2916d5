import { BackToMethods } from './methods.tsx';
import './cash.css';
import { type ReactNode, useState } from 'react';
import type { Reply } from '../../../shared/contract/bridge.ts';
import type { SaleView } from '../../../shared/contract/sale-view.ts';
import { type Currency, parseMoney } from '../../../shared/money.ts';
import { likelyCash } from '../../../shared/payment.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { ask, useView } from '../../core/connection.ts';
import { useMoney, useText } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { KeypadField } from '../../ui/keypad-field.tsx';
import { ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { AmountDue } from './amount-due.tsx';

export function Cash({ sale }: { sale: SaleView }): ReactNode {
  const text = useText();
  const money = useMoney();
  const { currency } = useView('terminal').shop;
  const { id: saleId, remaining } = sale;
  const [typed, setTyped] = useState('');
  const [lastHanded, setLastHanded] = useState(0);
  const { problem, run, onSubmit } = useSubmit();

  const change = readable(typed, currency) - remaining;

  function take(handed: number, nonResident = false): Promise<Reply> {
    if (handed === 0) throw new Refusal('amount-invalid', typed);
    setLastHanded(handed);
    return ask('payment.start', { saleId, remaining, offer: { method: 'cash', handed, nonResident } });
  }

  return (
    <>
      <div className="payment-body">
        <AmountDue sale={sale} />
        <div className="cash">
          <div className="stack">
            <Button tone="primary" onPress={() => run(() => take(remaining))}>
              {text.cash.exact}
            </Button>
            {likelyCash(remaining, currency).map((handed) => (
              <Button key={handed} className="figure" onPress={() => run(() => take(handed))}>
                {money(handed)}
              </Button>
            ))}
          </div>
          <form
            className="stack"
            onSubmit={onSubmit(() => take(typed.trim() === '' ? remaining : parseMoney(typed, currency)))}
          >
            <KeypadField
              kind="amount"
              label={text.cash.handed}
              value={typed}
              onChange={setTyped}
              placeholder={money(remaining)}
            />
            <Button type="submit" tone={typed === '' ? 'plain' : 'primary'}>
              {text.cash.take} {change > 0 && `(${text.cash.change.toLowerCase()} ${money(change)})`}
            </Button>
          </form>
        </div>
        <ProblemNotice problem={problem} />
      </div>
      <footer>
        <BackToMethods />
        {problem?.code === 'cash-limit' && (
          <Button onPress={() => run(() => take(lastHanded, true))}>{text.cash.nonResident}</Button>
        )}
      </footer>
    </>
  );
}

/** While it is being typed, what is not an amount yet is nothing. */
export function readable(typed: string, currency: Currency): number {
  try {
    return parseMoney(typed, currency);
  } catch {
    return 0;
  }
}
