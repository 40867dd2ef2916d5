import type { ReactNode } from 'react';
import type { Reply } from '../../../shared/contract/bridge.ts';
import type { SaleView } from '../../../shared/contract/sale-view.ts';
import type { Product } from '../../../shared/product.ts';
import { BadgeForm } from '../../badges/badge-form.tsx';
import { ask, useConnection } from '../../core/connection.ts';
import { useTexts } from '../../text/use-text.ts';
import { Dialog } from '../../ui/dialog.tsx';
import { Notice } from '../../ui/notice.tsx';
import { askEdit } from '../parts/edit-basket.ts';
import { closeDialog } from '../parts/use-dialog.ts';

export function TopUpDialog({ product: { sku, name } }: { product: Product }): ReactNode {
  const text = useTexts().badges.topUp;
  const isCutOff = useConnection(({ views }) => !!views?.site?.cutOff);
  const add = (code: string | null): Promise<Reply> => askEdit('basket.top-up', { sku, code });
  return (
    <Dialog title={name} onClose={closeDialog}>
      {isCutOff && <Notice tone="warning">{text.cutOff}</Notice>}
      <BadgeForm
        action={text.action}
        send={add}
        instead={{ label: text.print, send: () => add(null) }}
        onDone={closeDialog}
      />
    </Dialog>
  );
}

export function payByBadge({ id: saleId, remaining }: SaleView, code: string): Promise<Reply> {
  return ask('payment.start', { saleId, remaining, offer: { method: 'balance', code } });
}

export function PayByBadgeDialog({ sale }: { sale: SaleView }): ReactNode {
  const { badges, takings } = useTexts();
  return (
    <Dialog title={takings.ways.balance} onClose={closeDialog}>
      <BadgeForm action={badges.pay.action} send={(code) => payByBadge(sale, code)} onDone={closeDialog} />
    </Dialog>
  );
}
