import './payment.css';
import type { ReactNode } from 'react';
import { useText } from '../../text/use-text.ts';
import type { PaymentStage } from '../stage.ts';
import { Cash } from './cash.tsx';
import { Connect } from './connect.tsx';
import { Done } from './done.tsx';
import { Methods } from './methods.tsx';
import { Vouchers } from './vouchers.tsx';

export function Payment({ stage }: { stage: PaymentStage }): ReactNode {
  return (
    <section className="payment" aria-label={useText().pay.title}>
      {panelOf(stage)}
    </section>
  );
}

function panelOf(stage: PaymentStage): ReactNode {
  switch (stage.kind) {
    case 'methods':
      return <Methods sale={stage.sale} />;
    case 'cash':
      return <Cash sale={stage.sale} />;
    case 'paper-voucher':
      return <Vouchers sale={stage.sale} />;
    case 'waiting':
      return <Connect attempt={stage.attempt} state={stage.state} />;
    case 'done':
      return <Done sale={stage.sale} completion={stage.completion} />;
  }
}
