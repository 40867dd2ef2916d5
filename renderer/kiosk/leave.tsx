import { X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { sum } from '../../shared/money.ts';
import { send } from '../core/connection.ts';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { useKiosk } from './use-kiosk.ts';

/** Gives the purchase up. Once something is paid it asks first, since one stray touch would undo the payment. */
export function Leave({ label }: { label?: string }): ReactNode {
  const { text, sale, money, refundAtCounter } = useKiosk();
  const [asking, setAsking] = useState(false);
  const paid = sum(sale?.tenders.map(({ amount }) => amount) ?? []);
  const leave = (): void => send('kiosk.leave', {});
  const keep = (): void => setAsking(false);
  return (
    <>
      <Button tone="danger" icon={X} onPress={paid > 0 ? () => setAsking(true) : leave}>
        {label ?? text.leave}
      </Button>
      {asking && (
        <Dialog title={text.cancelling.title} closeLabel={text.back} onClose={keep} layout="stack">
          <p data-spoken>
            {(refundAtCounter ? text.cancelling.atCounter : text.cancelling.body)(money(paid))}
          </p>
          <Button tone="primary" data-first onPress={keep}>
            {text.cancelling.keep}
          </Button>
          <Button tone="danger" onPress={leave}>
            {text.cancelling.confirm}
          </Button>
        </Dialog>
      )}
    </>
  );
}
