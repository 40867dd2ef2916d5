import type { TillView } from '../../shared/contract/views.ts';
import type { PricedLine } from '../../shared/pricing.ts';
import { foldLines } from '../../shared/quote.ts';
import { currentViews, send } from '../core/connection.ts';
import { tender, usualTenders } from './basket/usual-tenders.ts';
import { SEARCH_FIELD_ID } from './catalog/catalog.tsx';
import { hearQuantityKey } from './catalog/typed-quantity.ts';
import { sendEdit } from './parts/edit-basket.ts';
import { isPaying, type Stage, stageOf } from './parts/stage.ts';
import { openDialog, useDialog } from './parts/use-dialog.ts';

const USUAL_KEYS = /^(F11|F12|Shift\+F[123])$/;

type Action = (() => void) | undefined;

/** No shortcut is a character, since a keyboard scanner types those. Digits give a quantity once they prove to be no scan. */
export function listenForShortcuts(): () => void {
  function onKeyDown(event: KeyboardEvent): void {
    // Enter, held a moment too long after taking cash, would go on to dismiss the change due.
    if (event.key === 'Enter' && event.repeat) event.preventDefault();
    if (useDialog.getState().dialog || event.ctrlKey || event.altKey || event.metaKey) return;
    const { till } = currentViews();
    const stage = stageOf(till);
    const key = event.shiftKey ? `Shift+${event.key}` : event.key;
    if (!isPaying(stage.kind) && !event.repeat && !(event.target instanceof HTMLInputElement))
      hearQuantityKey(event);
    const typing = event.target instanceof HTMLInputElement && event.target.value !== '';
    const editing = stage.kind === 'selling' && stage.sale && !typing;
    const action =
      (event.repeat
        ? undefined
        : (anywhere(key) ??
          clearQuantity(key, till, typing) ??
          usual(key, stage) ??
          paying(key, stage) ??
          inStage(key, stage))) ??
      (editing ? onLines(event, foldLines(stage.sale?.basket.lines ?? []), till.selectedLineId) : undefined);
    if (!action) return;
    event.preventDefault();
    action();
  }
  window.addEventListener('keydown', onKeyDown);
  return () => window.removeEventListener('keydown', onKeyDown);
}

function anywhere(key: string): Action {
  return { F1: () => openDialog({ kind: 'shortcuts' }), F7: () => openDialog({ kind: 'parked' }) }[key];
}

function clearQuantity(key: string, { quantity }: TillView, typing: boolean): Action {
  const clears = quantity !== null && !typing && (key === 'Escape' || key === 'Backspace');
  return clears ? () => send('till.type-quantity', { digits: '' }) : undefined;
}

function usual(key: string, { kind, sale }: Stage): Action {
  if (!USUAL_KEYS.test(key)) return undefined;
  // The browser has a use of its own for each of these keys, which a second press must not reach.
  if (kind !== 'selling' || !sale?.basket.lines.length) return () => {};
  if (sale.remaining === 0)
    return leavingFocus(() => key === 'F12' && send('sale.complete-free', { saleId: sale.id }));
  const chosen = usualTenders(sale, currentViews()).find((each) => each.key === key && each.usable);
  return leavingFocus(() => chosen && tender(sale, chosen.offer));
}

/** The last tile that was touched still has the focus. Enter would ring it up again, and wipe the change due. */
function leavingFocus(pay: () => void): Action {
  return () => {
    if (document.activeElement instanceof HTMLButtonElement) document.activeElement.blur();
    pay();
  };
}

function paying(key: string, { kind, sale }: Stage): Action {
  if (!sale || kind === 'waiting' || kind === 'held' || kind === 'done') return undefined;
  return {
    F8: () =>
      currentViews().terminal.methods.includes('ancv-qr') &&
      send('payment.start', { saleId: sale.id, remaining: sale.remaining, offer: { method: 'ancv-qr' } }),
    F9: () => send('till.show', { panel: sale.remaining > 0 ? 'cash' : 'methods' }),
    F10: () => send('till.show', { panel: 'methods' }),
  }[key];
}

const FINDING_A_PRODUCT = {
  F2: () => document.getElementById(SEARCH_FIELD_ID)?.focus(),
  F3: () => openDialog({ kind: 'free-amount' }),
};

function inStage(key: string, stage: Stage): Action {
  switch (stage.kind) {
    case 'selling':
      return {
        ...FINDING_A_PRODUCT,
        F4: () => stage.sale && openDialog({ kind: 'discount', line: null }),
        F6: () => send('sale.park', {}),
      }[key];
    case 'methods':
      return { Escape: () => send('till.show', { panel: 'basket' }), F6: () => send('sale.park', {}) }[key];
    case 'cash':
    case 'paper-voucher':
    case 'card-manual':
    case 'own':
      return { Escape: () => send('till.show', { panel: 'methods' }) }[key];
    case 'waiting':
      return { Escape: () => send('payment.abandon', { attemptId: stage.attempt.id }) }[key];
    case 'held':
    case 'done':
      return { ...FINDING_A_PRODUCT, Escape: () => send('till.next-customer', {}) }[key];
  }
}

function onLines(
  { key, code, repeat }: KeyboardEvent,
  lines: PricedLine[],
  selectedId: number | null,
): Action {
  const index = lines.findIndex((line) => line.id === selectedId);
  const select = (line: PricedLine | undefined): Action =>
    line && (() => send('till.select-line', { lineId: line.id }));
  if (key === 'ArrowUp') return select(index < 0 ? lines.at(-1) : lines[index - 1]);
  if (key === 'ArrowDown') return select(lines[index + 1]);

  const lineId = lines[index]?.id;
  // A key held down must not run on into the next line once this one is gone.
  if (lineId === undefined || repeat) return undefined;
  if (key === 'ArrowRight' || code === 'NumpadAdd')
    return () => sendEdit('basket.step-quantity', { lineId, by: 1 });
  if (key === 'ArrowLeft' || code === 'NumpadSubtract')
    return () => sendEdit('basket.step-quantity', { lineId, by: -1 });
  return key === 'Delete' ? () => sendEdit('basket.set-quantity', { lineId, quantity: 0 }) : undefined;
}
