import { OwnTender } from './own-tender.tsx';
import './payment.css';
import type { ReactNode } from 'react';
import { useView } from '../../core/connection.ts';
import { useText } from '../../text/use-text.ts';
import { Notice } from '../../ui/notice.tsx';
import { type Stage, stageOf } from '../parts/stage.ts';
import { Cash } from './cash.tsx';
import { ManualCard } from './manual-card.tsx';
import { Methods } from './methods.tsx';
import { Vouchers } from './vouchers.tsx';
import { Waiting } from './waiting.tsx';

export function Payment(): ReactNode {
  const stage = stageOf(useView('till'));
  const { pay, followUps } = useText();
  const deposit = stage.sale?.deposit;
  return (
    <section className="payment" aria-label={pay.title}>
      {deposit && <Notice tone="warning">{followUps.deposit.asking(followUps.days(deposit.days))}</Notice>}
      {panelOf(stage)}
    </section>
  );
}

function panelOf(stage: Stage): ReactNode {
  switch (stage.kind) {
    case 'selling':
    case 'held':
    case 'done':
      return null;
    case 'methods':
      return <Methods sale={stage.sale} />;
    case 'cash':
      return <Cash sale={stage.sale} />;
    case 'paper-voucher':
      return <Vouchers sale={stage.sale} />;
    case 'own':
      return <OwnTender sale={stage.sale} />;
    case 'waiting':
      return <Waiting key={stage.attempt.id} attempt={stage.attempt} state={stage.state} />;
    case 'card-manual':
      return <ManualCard sale={stage.sale} />;
  }
}
