import type { ReactNode } from 'react';
import { WAYS } from '../../shared/means.ts';
import { helpAddress } from '../../shared/messages/payment.ts';
import { explainFailure, meansName } from '../../shared/messages/visitor.ts';
import { sum } from '../../shared/money.ts';
import { Notice } from '../ui/notice.tsx';
import { useKiosk } from './use-kiosk.ts';

/**
 * ANCV's confirmation, with amount, merchant and reference, or the cause of a failure (kit §6.5.2). Either way it
 * states all that the visitor has paid, so that an earlier part never seems lost.
 */
export function LastPayment(): ReactNode {
  const { text, sale, shopName, money } = useKiosk();
  if (!sale) return null;
  const { attempt, tenders, reference } = sale;
  const paid = sum(tenders.map(({ amount }) => amount));
  if (attempt?.state.status === 'failed') {
    const { reason } = attempt.state;
    return (
      <Notice tone="danger">
        <strong>{explainFailure(text, reason)}</strong> {helpAddress(reason)} {text.review.nothingTaken}{' '}
        {paid > 0 && (
          <strong>
            {text.review.alreadyPaid} · {money(paid)}
          </strong>
        )}
      </Notice>
    );
  }
  if (paid === 0) return null;
  const ordered = tenders.toSorted((a, b) => WAYS.indexOf(a.method) - WAYS.indexOf(b.method));
  const parts = [...Map.groupBy(ordered, ({ method }) => meansName(text, method))].map(
    ([name, group]) => `${name} ${money(sum(group.map(({ amount }) => amount)))}`,
  );
  return (
    <Notice tone="success">
      <strong>
        {attempt?.state.status === 'paid' ? text.review.accepted : text.review.alreadyPaid} · {money(paid)}
      </strong>
      {parts.length > 1 && <p>{parts.join(' · ')}</p>}
      <p>
        {shopName} · {text.review.reference} <span className="figure">{reference}</span>
      </p>
    </Notice>
  );
}
