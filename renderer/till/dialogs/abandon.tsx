import type { ReactNode } from 'react';
import type { SaleView } from '../../../shared/contract/sale-view.ts';
import { ask } from '../../core/connection.ts';
import { useMoney, useText } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { closeDialog } from './use-dialog.ts';

export function AbandonDialog({ sale }: { sale: SaleView }): ReactNode {
  const { abandon: text, basket } = useText();
  const money = useMoney();
  const { problem, run } = useSubmit(closeDialog);
  const saleId = sale.id;
  const paid = sale.basket.total - sale.remaining;
  return (
    <Dialog title={text.title} onClose={closeDialog}>
      <div className="stack">
        <p>{paid > 0 ? text.paid(money(paid)) : text.plain}</p>
        <ProblemNotice problem={problem} />
        <Button tone="danger" onPress={() => run(() => ask('sale.abandon', { saleId }))}>
          {basket.abandon}
        </Button>
        {paid > 0 && (
          <Button onPress={() => run(() => ask('payment.cancel-all', { saleId }))}>{text.keepBasket}</Button>
        )}
        <Button tone="primary" onPress={closeDialog}>
          {text.keepSale}
        </Button>
      </div>
    </Dialog>
  );
}
