import { type ReactNode, useEffect, useRef } from 'react';
import { useView } from '../../core/connection.ts';
import { stageOf } from '../stage.ts';
import { AbandonDialog } from './abandon.tsx';
import { BeneficiaryDialog } from './beneficiary.tsx';
import { CardOptionsDialog } from './card-options.tsx';
import { DiscountDialog } from './discount.tsx';
import { FreeAmountDialog } from './free-amount.tsx';
import { HistoryDialog } from './history.tsx';
import { ParkedDialog } from './parked.tsx';
import { QuantityDialog } from './quantity.tsx';
import { RefundDialog } from './refund.tsx';
import { ReviewDialog } from './review.tsx';
import { ShortcutsDialog } from './shortcuts.tsx';
import { StatusDialog } from './status.tsx';
import { closeDialog, useDialog } from './use-dialog.ts';

export function Dialogs(): ReactNode {
  const dialog = useDialog((state) => state.dialog);
  const { kind, sale } = stageOf(useView('till'));

  // When a scan or the customer's phone moves the sale on, a dialog would hide it, and ask about what is past.
  const moment = `${kind} ${sale?.attempt?.id}`;
  const lastMoment = useRef(moment);
  useEffect(() => {
    if (moment !== lastMoment.current) closeDialog();
    lastMoment.current = moment;
  }, [moment]);

  switch (dialog?.kind) {
    case undefined:
      return null;
    case 'free-amount':
      return <FreeAmountDialog />;
    case 'quantity':
      return <QuantityDialog line={dialog.line} />;
    case 'discount':
      return <DiscountDialog line={dialog.line} />;
    case 'beneficiary':
      return sale && <BeneficiaryDialog sale={sale} />;
    case 'abandon':
      return sale?.id === dialog.saleId && <AbandonDialog sale={sale} />;
    case 'card-options':
      return sale && <CardOptionsDialog sale={sale} />;
    case 'history':
      return <HistoryDialog key={dialog.query} scanned={dialog.query} />;
    case 'refund':
      return <RefundDialog sale={dialog.sale} />;
    case 'parked':
      return <ParkedDialog />;
    case 'status':
      return <StatusDialog />;
    case 'review':
      return <ReviewDialog />;
    case 'shortcuts':
      return <ShortcutsDialog />;
  }
}
