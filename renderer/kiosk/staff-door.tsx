import { type ReactNode, useRef, useState } from 'react';
import { NEEDS_STAFF_CODE } from '../../shared/kiosk.ts';
import { goTo } from '../core/route.ts';
import { UnlockDialog } from '../staff/unlock-dialog.tsx';
import { useKiosk } from './use-kiosk.ts';

const TAPS = 5;
const TAPS_WITHIN_MS = 3000;

/** The merchant's name. Five quick taps on it ask for a manager's PIN. */
export function StaffDoor(): ReactNode {
  const { shopName, storefront, needsStaff, stage } = useKiosk();
  const [open, setOpen] = useState(false);
  const taps = useRef<number[]>([]);

  function tap({ timeStamp }: { timeStamp: number }): void {
    taps.current = [...taps.current.filter((at) => timeStamp - at < TAPS_WITHIN_MS), timeStamp];
    if (taps.current.length >= TAPS) setOpen(true);
  }

  return (
    <>
      <header className="kiosk-name" onPointerUp={tap}>
        {storefront.logo && <img src={storefront.logo} alt="" />}
        {shopName}
        {needsStaff && stage === 'welcome' && <small>{NEEDS_STAFF_CODE}</small>}
      </header>
      {open && (
        <UnlockDialog command="kiosk.unlock" onDone={() => goTo('till')} onClose={() => setOpen(false)} />
      )}
    </>
  );
}
