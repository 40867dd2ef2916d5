import type { ReactNode } from 'react';
import type { SaleView } from '../../../shared/contract/sale-view.ts';
import { isCard, isRemoteMethod, wordingKindOf } from '../../../shared/means.ts';
import { useView } from '../../core/connection.ts';
import { useMoney, useText, useTexts } from '../../text/use-text.ts';
import { Notice } from '../../ui/notice.tsx';

/** ANCV's confirmation (kit §6.5), for the payment that has just been accepted: amount, merchant, reference. */
export function Confirmation({ sale }: { sale: SaleView }): ReactNode {
  const { pay, entry, card, byMoney } = useText();
  const money = useMoney();
  const balanceLeft = useTexts().badges.pay.left;
  const { shop } = useView('terminal');
  const tender = sale.tenders.find(({ attemptId }) => attemptId === sale.attempt?.id);
  if (!tender || !isRemoteMethod(tender.method)) return null;
  const facts = [
    [entry.amount, money(tender.amount)],
    [pay.merchant, shop.name],
    [pay.reference, sale.reference],
    isCard(tender.method)
      ? [tender.proof.cardBrand ?? card.card, tender.proof.holder]
      : [pay.transaction, tender.proof.transactionId],
    [balanceLeft, tender.proof.left === undefined ? undefined : money(tender.proof.left)],
  ].filter(([, value]) => value);
  return (
    <Notice tone="success">
      <strong>{byMoney[wordingKindOf(tender.method)].accepted}</strong>
      <dl className="facts">
        {facts.map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
    </Notice>
  );
}
