import './payment.css';
import type { ReactNode } from 'react';
import { useView } from '../../core/connection.ts';
import { useText } from '../../text/use-text.ts';
import { type Stage, stageOf } from '../stage.ts';
import { Cash } from './cash.tsx';
import { Connect } from './connect.tsx';
import { Done } from './done.tsx';
import { Methods } from './methods.tsx';
import { Vouchers } from './vouchers.tsx';

export function Payment(): ReactNode {
  const stage = stageOf(useView('till'));
  return (
    <section className="payment" aria-label={useText().pay.title}>
      {panelOf(stage)}
    </section>
  );
}

function panelOf(stage: Stage): ReactNode {
  switch (stage.kind) {
    case 'selling':
      return null;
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
