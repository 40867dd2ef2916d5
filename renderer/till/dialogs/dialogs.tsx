import { type ReactNode, useEffect, useRef } from 'react';
import { explainProblem } from '../../../shared/messages/refusals.ts';
import { ReplaceDialog } from '../../badges/replace.tsx';
import { useView } from '../../core/connection.ts';
import { SubscribeDialog } from '../../customers/subscribe.tsx';
import { MoveDialog } from '../../slots/move-dialog.tsx';
import { useLanguage, useText } from '../../text/use-text.ts';
import { Dialog } from '../../ui/dialog.tsx';
import { DepositForm } from '../follow-ups/deposit-forms.tsx';
import { FollowUpsDialog } from '../follow-ups/follow-ups.tsx';
import { RequestForm } from '../follow-ups/request-form.tsx';
import { MailReceiptDialog } from '../parts/mail-receipt.tsx';
import { ManagerForm } from '../parts/manager-form.tsx';
import { stageOf } from '../parts/stage.ts';
import { closeDialog, type OpenDialog, openDialog, useDialog } from '../parts/use-dialog.ts';
import { ReceiptDialog } from '../payment/done.tsx';
import { AbandonDialog } from './abandon.tsx';
import { PayByBadgeDialog, TopUpDialog } from './badges.tsx';
import { BeneficiaryDialog } from './beneficiary.tsx';
import { CardOptionsDialog } from './card-options.tsx';
import { DiscountDialog } from './discount.tsx';
import { FreeAmountDialog } from './free-amount.tsx';
import { GroupDialog } from './group.tsx';
import { HistoryDialog } from './history.tsx';
import { LookupDialog } from './lookup.tsx';
import { ParkedDialog } from './parked.tsx';
import { CustomerDialog, PromotionDialog } from './prices.tsx';
import { ProvenanceDialog } from './provenance.tsx';
import { NextQuantityDialog, QuantityDialog } from './quantity.tsx';
import { RefundDialog } from './refund.tsx';
import { ReviewDialog } from './review.tsx';
import { SavedCardDialog } from './saved-card.tsx';
import { ShortcutsDialog } from './shortcuts.tsx';
import { StatusDialog } from './status.tsx';
import { ForceDialog, VisitDialog } from './visit.tsx';

const IDLE = 'idle';
const ABOUT_NO_SALE: OpenDialog['kind'][] = [
  'history',
  'move',
  'parked',
  'status',
  'review',
  'shortcuts',
  'follow-ups',
];

export function Dialogs(): ReactNode {
  const { followUps: text, review, confirm } = useText();
  const language = useLanguage();
  const dialog = useDialog((state) => state.dialog);
  const { kind, sale } = stageOf(useView('till'));

  // When a scan or the customer's phone moves the sale on, a dialog would hide it, and ask about what is past.
  const moment = sale ? `${kind} ${sale.attempt?.id}` : IDLE;
  const lastMoment = useRef(moment);
  useEffect(() => {
    const shown = useDialog.getState().dialog?.kind;
    const harmless = moment === IDLE && shown !== undefined && ABOUT_NO_SALE.includes(shown);
    if (moment !== lastMoment.current && !harmless) closeDialog();
    lastMoment.current = moment;
  }, [moment]);

  switch (dialog?.kind) {
    case undefined:
      return null;
    case 'free-amount':
      return <FreeAmountDialog />;
    case 'quantity':
      return <QuantityDialog line={dialog.line} />;
    case 'next-quantity':
      return <NextQuantityDialog />;
    case 'manager':
      return (
        <Dialog wide title={review.pin} onClose={closeDialog}>
          <ManagerForm action={confirm} decide={dialog.decide} onDone={closeDialog}>
            <p>{explainProblem(dialog.problem, language)}</p>
          </ManagerForm>
        </Dialog>
      );
    case 'force':
      return <ForceDialog {...dialog} />;
    case 'visit':
      return <VisitDialog of={dialog.of} />;
    case 'move':
      return <MoveDialog {...dialog} onClose={closeDialog} />;
    case 'receipt':
      return sale?.completion && <ReceiptDialog completion={sale.completion} />;
    case 'discount':
      return <DiscountDialog line={dialog.line} />;
    case 'beneficiary':
      return sale && <BeneficiaryDialog sale={sale} />;
    case 'abandon':
      return sale?.id === dialog.saleId && <AbandonDialog sale={sale} />;
    case 'card-options':
      return sale && <CardOptionsDialog sale={sale} />;
    case 'saved-card':
      return sale && <SavedCardDialog sale={sale} />;
    case 'subscribe':
      return <SubscribeDialog product={dialog.product} onClose={closeDialog} />;
    case 'customer':
      return <CustomerDialog />;
    case 'group':
      return <GroupDialog />;
    case 'provenance':
      return sale && <ProvenanceDialog saleId={sale.id} />;
    case 'promotion':
      return <PromotionDialog />;
    case 'top-up':
      return <TopUpDialog product={dialog.product} />;
    case 'pay-by-badge':
      return sale && <PayByBadgeDialog sale={sale} />;
    case 'lookup':
      return <LookupDialog key={dialog.at} code={dialog.code} />;
    case 'replace-badge':
      return <ReplaceDialog purse={dialog.purse} onClose={closeDialog} />;
    case 'request':
      return (
        sale && (
          <Dialog wide title={text.request.name} onClose={closeDialog}>
            <RequestForm
              owed={{ ...sale, saleId: sale.id }}
              onDone={() => openDialog({ kind: 'follow-ups' })}
            />
          </Dialog>
        )
      );
    case 'deposit':
      return (
        sale && (
          <Dialog wide title={text.deposit.name} onClose={closeDialog}>
            <DepositForm sale={sale} onDone={closeDialog} />
          </Dialog>
        )
      );
    case 'follow-ups':
      return <FollowUpsDialog />;
    case 'history':
      return <HistoryDialog key={dialog.query} scanned={dialog.query} />;
    case 'mail-receipt':
      return <MailReceiptDialog key={dialog.saleId} saleId={dialog.saleId} />;
    case 'refund':
      return <RefundDialog {...dialog} />;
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
