import { Fragment, type ReactNode } from 'react';
import { useView } from '../../core/connection.ts';
import { useText, useTexts } from '../../text/use-text.ts';
import { Dialog } from '../../ui/dialog.tsx';
import { closeDialog } from '../parts/use-dialog.ts';

export function ShortcutsDialog(): ReactNode {
  const text = useText();
  const methods = useTexts().takings.ways;
  const takesConnect = useView('terminal').methods.includes('ancv-qr');
  const shortcuts = [
    ['F1', text.bar.shortcuts],
    ['F2', text.catalog.search],
    ['F3', text.catalog.freeAmount],
    ['F4', text.basket.basketDiscount],
    ['F6', text.basket.park],
    ['F7', text.parked.title],
    ...(takesConnect ? [['F8', methods['ancv-qr']]] : []),
    ['F9', methods.cash],
    ['F10', text.basket.checkout],
    ['F11', text.card.card],
    ['F12', text.cash.exact],
    ['⇧F1 ⇧F2 ⇧F3', text.shortcuts.notes],
    ['0–9', text.catalog.nextQuantity],
    ['↑ ↓', text.shortcuts.pickLine],
    ['← →', text.shortcuts.quantity],
    [text.shortcuts.keys.remove, text.basket.remove],
    [text.shortcuts.keys.back, text.back],
  ];
  return (
    <Dialog title={text.bar.shortcuts} onClose={closeDialog}>
      <dl className="shortcuts">
        {shortcuts.map(([keys, meaning]) => (
          <Fragment key={keys}>
            <dt>
              <kbd>{keys}</kbd>
            </dt>
            <dd>{meaning}</dd>
          </Fragment>
        ))}
      </dl>
    </Dialog>
  );
}
