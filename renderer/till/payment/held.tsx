import './done.css';
import { CircleCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import type { SaleView } from '../../../shared/contract/sale-view.ts';
import { send } from '../../core/connection.ts';
import { useMoment, useText } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { BigAmount } from './amount-due.tsx';
import { Confirmation } from './confirmation.tsx';

/** A deposit whose money is reserved. */
export function Held({ sale, deadline }: { sale: SaleView; deadline: number }): ReactNode {
  const { followUps, done } = useText();
  const text = followUps.deposit;
  return (
    <div className="done">
      <div className="stack">
        <p className="done-title" role="status">
          <CircleCheck size={28} />
          {text.held}
        </p>
        <BigAmount label={text.name} amount={sale.basket.total} />
        <p>{text.heldAdvice(useMoment()(deadline))}</p>
        <Confirmation sale={sale} />
        <Button autoFocus tone="primary" onPress={() => send('till.next-customer', {})}>
          {done.next}
        </Button>
      </div>
    </div>
  );
}
