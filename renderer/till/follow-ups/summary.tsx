import type { ReactNode } from 'react';
import type { FollowUp } from '../../../shared/contract/follow-ups.ts';
import { explainPayment } from '../../../shared/messages/payment.ts';
import { useLanguage, useMoment, useMoney, useText } from '../../text/use-text.ts';
import { Badge, type BadgeTone } from '../../ui/badge.tsx';

const TONES: Partial<Record<FollowUp['state'], BadgeTone>> = {
  paid: 'success',
  captured: 'success',
  'partly-paid': 'warning',
  refused: 'warning',
  expired: 'warning',
  unsent: 'warning',
  lapsed: 'warning',
  refunding: 'warning',
};

export function Summary({ item }: { item: FollowUp }): ReactNode {
  const { followUps: text, pay } = useText();
  const money = useMoney();
  const moment = useMoment();
  const language = useLanguage();
  const { kind, state, cause } = item;
  const states: Record<string, string> = text[kind].states;
  const payable = kind === 'request' ? item.payable : null;
  const waits = state === 'held' || state === 'capturing';
  const deadline = kind === 'request' ? payable?.expiresAt : waits && item.deadline;
  const facts = [
    text[kind].name,
    item.customer && item.summary,
    item.reference,
    payable?.to,
    deadline ? text.until(moment(deadline)) : moment(item.since),
  ];
  return (
    <div className="stack follow-up-summary">
      <p>
        <strong>{item.customer || item.summary}</strong>
        <Badge tone={TONES[state]}>{states[state]}</Badge>
        {kind === 'deposit' && item.due && <Badge tone="warning">{text.deposit.due}</Badge>}
        <strong className="figure">{money(item.total)}</strong>
      </p>
      <small className="muted">{facts.filter(Boolean).join(' · ')}</small>
      {kind === 'request' && state === 'partly-paid' && (
        <strong>
          {pay.remaining} {money(item.remaining)}
        </strong>
      )}
      {cause && state !== 'expired' && <span>{explainPayment(cause, language)}</span>}
      {kind === 'deposit' && state === 'lapsed' && <span>{text.deposit.lapsed}</span>}
    </div>
  );
}
