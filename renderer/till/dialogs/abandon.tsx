import type { ReactNode } from 'react';
import type { SaleView } from '../../../shared/contract/sale-view.ts';
import { isOnDevice } from '../../../shared/means.ts';
import { isUnsettled } from '../../../shared/payment.ts';
import { ask } from '../../core/connection.ts';
import { useMoney, useText, useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { Notice, ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { ManagerForm } from '../parts/manager-form.tsx';
import { closeDialog } from '../parts/use-dialog.ts';

export function AbandonDialog({ sale }: { sale: SaleView }): ReactNode {
  const { abandon: text, basket } = useText();
  const { handBackOnly } = useTexts().tenders.pay;
  const money = useMoney();
  const { problem, run } = useSubmit(closeDialog);
  const { id: saleId, attempt, pastCancelling } = sale;
  const paid = sale.basket.total - sale.remaining;
  const consequences = (
    <>
      {pastCancelling > 0 && <Notice tone="warning">{text.pastCancelling(money(pastCancelling))}</Notice>}
      {paid > pastCancelling && <p>{text.paid(money(paid - pastCancelling))}</p>}
    </>
  );

  if (attempt?.state.status === 'unknown' && attempt.state.needsManager) {
    return (
      <Dialog wide title={text.title} onClose={closeDialog}>
        <ManagerForm
          action={basket.abandon}
          decide={(pin) => ask('sale.abandon', { saleId }, pin)}
          onDone={closeDialog}
        >
          <Notice tone="danger">{text.inDoubt(money(attempt.asked))}</Notice>
          {consequences}
        </ManagerForm>
      </Dialog>
    );
  }

  return (
    <Dialog title={text.title} onClose={closeDialog} layout="stack">
      {consequences}
      {attempt && isUnsettled(attempt.state) ? (
        <p>{isOnDevice(attempt.method) ? text.onTerminal : text.underWay}</p>
      ) : (
        paid === 0 && <p>{text.plain}</p>
      )}
      <ProblemNotice problem={problem} />
      <Button tone="danger" onPress={() => run(() => ask('sale.abandon', { saleId }))}>
        {basket.abandon}
      </Button>
      {paid > 0 && (
        <Button onPress={() => run(() => ask('payment.cancel-all', { saleId }))}>{text.keepBasket}</Button>
      )}
      {sale.tenders.length > 1 &&
        sale.tenders.map(
          ({ attemptId, amount, proof: { own, handed = amount } }) =>
            own && (
              <Button key={attemptId} onPress={() => run(() => ask('payment.hand-back', { attemptId }))}>
                {handBackOnly(own.name, money(handed))}
              </Button>
            ),
        )}
      <Button tone="primary" onPress={closeDialog}>
        {text.keepSale}
      </Button>
    </Dialog>
  );
}
