import { type ReactNode, useEffect, useRef, useState } from 'react';
import { NEEDS_STAFF_CODE } from '../../shared/kiosk.ts';
import { ask } from '../core/connection.ts';
import { goTo } from '../core/route.ts';
import { useText } from '../text/use-text.ts';
import { FormDialog } from '../ui/form.tsx';
import { KeypadField } from '../ui/keypad-field.tsx';
import type { Work } from '../ui/use-submit.ts';
import { useKiosk } from './use-kiosk.ts';

const TAPS = 5;
const TAPS_WITHIN_MS = 3000;
const OPEN_MS = 30_000;

/** The merchant's name. Five quick taps on it ask for a manager's PIN. */
export function StaffDoor(): ReactNode {
  const { shopName, storefront, needsStaff, stage } = useKiosk();
  const [open, setOpen] = useState(false);
  const taps = useRef<number[]>([]);
  useEffect(() => {
    const timer = open ? setTimeout(() => setOpen(false), OPEN_MS) : undefined;
    return () => clearTimeout(timer);
  }, [open]);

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
      {open && <PinDialog onClose={() => setOpen(false)} />}
    </>
  );
}

function PinDialog({ onClose }: { onClose(): void }): ReactNode {
  const text = useText();
  const [pin, setPin] = useState('');
  const unlock: Work = () => {
    setPin('');
    return ask('kiosk.unlock', { pin });
  };
  return (
    <FormDialog
      title={text.frame.staff}
      onClose={onClose}
      action={text.confirm}
      ready={pin !== ''}
      send={unlock}
      onDone={() => goTo('till')}
    >
      <KeypadField kind="secret" label={text.review.pin} value={pin} onChange={setPin} />
    </FormDialog>
  );
}
