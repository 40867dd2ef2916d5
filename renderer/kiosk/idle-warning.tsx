import { type ReactNode, useEffect } from 'react';
import { send } from '../core/connection.ts';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { play } from '../ui/sounds.ts';
import { useSecondsLeft } from '../ui/use-seconds-left.ts';
import { useKiosk } from './use-kiosk.ts';

/** The core ends the visit. This only says that it is about to, by sight and by sound. */
export function IdleWarning({ endsAt }: { endsAt: number }): ReactNode {
  const { text, storefront, sale, refundAtCounter } = useKiosk();
  const stands = sale?.completion || (refundAtCounter && sale?.remaining === 0);
  const body = stands ? text.idle.closing : text.idle.body;
  const seconds = useSecondsLeft(endsAt);
  const due = seconds > 0 && seconds <= storefront.warningSeconds;
  useEffect(() => {
    if (due) play('attention');
  }, [due]);

  const stay = (): void => send('kiosk.stay', {});
  return (
    due && (
      <Dialog title={text.idle.title} closeLabel={text.back} onClose={stay} layout="stack">
        <p role="timer">{body(seconds)}</p>
        <p hidden data-spoken>
          {body(storefront.warningSeconds)}
        </p>
        <Button tone="primary" onPress={stay}>
          {text.idle.stay}
        </Button>
      </Dialog>
    )
  );
}
