import './till.css';
import { type ReactNode, useEffect } from 'react';
import { useViewPart } from '../core/connection.ts';
import { useScanner } from '../core/use-scanner.ts';
import { Basket } from './basket/basket.tsx';
import { Catalog } from './catalog/catalog.tsx';
import { Dialogs } from './dialogs/dialogs.tsx';
import { Notices } from './notices.tsx';
import { Payment } from './payment/payment.tsx';
import { listenForShortcuts } from './shortcuts.ts';
import { stageOf } from './stage.ts';
import { TopBar } from './top-bar.tsx';

export function Till(): ReactNode {
  const selling = useViewPart('till', (till) => stageOf(till).kind === 'selling');
  useScanner('till');
  useEffect(listenForShortcuts, []);

  return (
    <div className="till">
      <TopBar />
      <main>
        <div className="till-work">
          {selling ? <Catalog /> : <Payment />}
          <Notices />
        </div>
        <Basket editable={selling} />
      </main>
      <Dialogs />
    </div>
  );
}
