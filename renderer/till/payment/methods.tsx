import { ArrowLeft, CirclePause, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import type { SaleView } from '../../../shared/contract/sale-view.ts';
import { explainPayment, helpAddress } from '../../../shared/messages/payment.ts';
import { send } from '../../core/connection.ts';
import { useLanguage, useText } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';
import { openDialog } from '../parts/use-dialog.ts';
import { AmountDue } from './amount-due.tsx';
import { Choices } from './choices.tsx';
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
        <Button icon={CirclePause} onPress={() => send('sale.park', {})}>
          {text.basket.park}
        </Button>
      </footer>
    </>
  );
}

export function BackToMethods(): ReactNode {
  return (
    <Button icon={ArrowLeft} onPress={() => send('till.show', { panel: 'methods' })}>
      {useText().back}
    </Button>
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
