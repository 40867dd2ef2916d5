import './methods.css';
import { ArrowLeft, Banknote, type LucideIcon, Smartphone, Tickets, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { SaleView } from '../../../shared/contract/views.ts';
import { METHOD_NAMES } from '../../../shared/messages/methods.ts';
import { explainPayment, helpAddress } from '../../../shared/messages/payment.ts';
import { isChequeVacances, type Method } from '../../../shared/payment.ts';
import { send, useView } from '../../core/connection.ts';
import { useLanguage, useMoney, useText } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';
import { openDialog } from '../dialogs/use-dialog.ts';
import { AmountDue } from './amount-due.tsx';
import { Confirmation } from './confirmation.tsx';

export function Methods({ sale }: { sale: SaleView }): ReactNode {
  const text = useText();
  const { id: saleId, attempt } = sale;
  return (
    <>
      <div className="payment-body">
        <Confirmation sale={sale} />
        {attempt?.state.status === 'failed' && <Failure reason={attempt.state.reason} />}
        <AmountDue sale={sale} />
        {sale.remaining === 0 ? (
          <Button tone="primary" onPress={() => send('sale.complete-free', { saleId })}>
            {text.pay.completeFree}
          </Button>
        ) : (
          <Choices sale={sale} />
        )}
      </div>
      <footer>
        {sale.tenders.length === 0 ? (
          <Button icon={ArrowLeft} onPress={() => send('till.show', { panel: 'basket' })}>
            {text.pay.backToBasket}
          </Button>
        ) : (
          <Button tone="danger" icon={Undo2} onPress={() => openDialog({ kind: 'abandon', saleId })}>
            {text.pay.giveUp}
          </Button>
        )}
      </footer>
    </>
  );
}

function Failure({ reason }: { reason: string }): ReactNode {
  const text = useText().pay;
  const help = helpAddress(reason);
  return (
    <Notice tone="danger">
      <strong>{explainPayment(reason, useLanguage())}</strong>
      {help && (
        <p>
          {text.help} {help}
        </p>
      )}
      <p>{text.nothingTaken}</p>
    </Notice>
  );
}

function Choices({ sale }: { sale: SaleView }): ReactNode {
  const text = useText().pay;
  const money = useMoney();
  const names = METHOD_NAMES[useLanguage()];
  const { methods } = useView('terminal');
  const { ancv } = useView('status');
  const { id: saleId, remaining, eligibleRemaining } = sale;
  const limit = eligibleRemaining < remaining && text.upTo(money(eligibleRemaining));
  const again = sale.tenders.some(({ method }) => method === 'ancv-qr' || method === 'ancv-id');

  function choice(
    method: Method,
    Icon: LucideIcon,
    hints: (string | false)[],
    onPress: () => void,
  ): ReactNode {
    const barred = isChequeVacances(method) && eligibleRemaining === 0;
    return (
      methods.includes(method) && (
        <Button className="method" data-method={method} disabled={barred} onPress={onPress}>
          <Icon size={28} />
          <span>
            {names[method]} <small>{barred ? text.notEligible : hints.filter(Boolean).join(' · ')}</small>
          </span>
        </Button>
      )
    );
  }

  return (
    <div className="methods">
      {choice(
        'ancv-qr',
        Smartphone,
        [again && text.another, limit, ancv.kind === 'down' && text.ancvDown],
        () => send('payment.start', { saleId, remaining, offer: { method: 'ancv-qr' } }),
      )}
      {choice('cash', Banknote, [], () => send('till.show', { panel: 'cash' }))}
      {choice('paper-voucher', Tickets, [limit || text.noChange], () =>
        send('till.show', { panel: 'paper-voucher' }),
      )}
    </div>
  );
}
