import './till.css';
import { type ReactNode, useEffect } from 'react';
import { send, useView } from '../core/connection.ts';
import { listenForScans } from '../ui/keyboard-scanner.ts';
import { Basket } from './basket/basket.tsx';
import { Catalog } from './catalog/catalog.tsx';
import { Dialogs } from './dialogs/dialogs.tsx';
import { Notices } from './notices.tsx';
import { Payment } from './payment/payment.tsx';
import { listenForShortcuts } from './shortcuts.ts';
import { stageOf } from './stage.ts';
import { TopBar } from './top-bar.tsx';

export function Till(): ReactNode {
  const stage = stageOf(useView('till'));
  useEffect(() => listenForScans((text) => send('till.scan', { text })), []);
  useEffect(listenForShortcuts, []);

  return (
    <div className="till">
      <TopBar />
      <main>
        <div className="till-work">
          {stage.kind === 'selling' ? <Catalog /> : <Payment stage={stage} />}
          <Notices />
        </div>
        <Basket editable={stage.kind === 'selling'} />
      </main>
      <Dialogs />
    </div>
  );
}
