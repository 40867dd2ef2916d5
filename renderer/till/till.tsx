import { type ReactNode, useLayoutEffect, useState } from 'react';
import { readReceiptCode } from '../../shared/receipt-code.ts';
import { useView, useViewPart } from '../core/connection.ts';
import { WrongClock } from './clock.tsx';
import { isPaying, type Stage, stageOf } from './parts/stage.ts';
import { type OpenDialog, openDialog, useDialog } from './parts/use-dialog.ts';
import { UnlockedKiosk } from './unlocked-kiosk.tsx';
import './till.css';
import { useScanner, useScans } from '../core/use-scanner.ts';
import { EnrolmentDialog } from '../customers/enrolment.tsx';
import { Opening } from '../staff/opening.tsx';
import { Basket } from './basket/basket.tsx';
import { Catalog } from './catalog/catalog.tsx';
import { Dialogs } from './dialogs/dialogs.tsx';
import { Notices } from './notices.tsx';
import { Payment } from './payment/payment.tsx';
import { listenForShortcuts } from './shortcuts.ts';
import { TopBar } from './top-bar.tsx';

/** A scan must not start a sale behind these dialogs, or close them on what is half done. */
const AT_WORK: (OpenDialog['kind'] | undefined)[] = [
  'history',
  'refund',
  'review',
  'follow-ups',
  'mail-receipt',
  'manager',
  'top-up',
  'pay-by-badge',
  'replace-badge',
  'force',
  'move',
];

export function Till(): ReactNode {
  const stage = useViewPart('till', (till) => stageOf(till).kind);
  const dialog = useDialog((state) => state.dialog?.kind);
  useScanner(AT_WORK.includes(dialog) ? 'office' : 'till');
  useScans((query) => {
    // The panel of a merchant's tender takes a scan as a piece's reference.
    if (stage === 'own' && !dialog) return;
    if (dialog !== 'history' && AT_WORK.includes(dialog)) return;
    if (dialog === 'history' || readReceiptCode(query) !== null) openDialog({ kind: 'history', query });
    else openDialog({ kind: 'lookup', code: query, at: performance.now() });
  });
  // A key can come as soon as the screen is drawn, which is before ordinary effects run.
  useLayoutEffect(listenForShortcuts, []);

  return (
    <div className="till">
      <TopBar />
      <main>
        <div className="till-work">
          <Work stage={stage} />
          <Notices paying={isPaying(stage)} />
        </div>
        <Basket editable={stage === 'selling'} />
      </main>
      <Dialogs />
      <EnrolmentDialog />
    </div>
  );
}

function Work({ stage }: { stage: Stage['kind'] }): ReactNode {
  const clock = useView('clock');
  const training = useViewPart('terminal', ({ environment }) => environment === 'training');
  const toOpen = useViewPart('day', ({ float }) => float === null) && !training;
  const onKiosk = useViewPart('kiosk', (kiosk) => kiosk?.staff ?? false);
  const [sellsOnKiosk, setSellsOnKiosk] = useState(false);

  if (clock?.wrong) return <WrongClock clock={clock} />;
  if (onKiosk && !sellsOnKiosk && !isPaying(stage))
    return <UnlockedKiosk onSell={() => setSellsOnKiosk(true)} />;
  // A payment that runs past the end of the day is seen through first.
  if (toOpen && stage !== 'waiting') return <Opening />;
  return isPaying(stage) ? <Payment /> : <Catalog />;
}
