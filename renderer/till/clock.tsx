import { type ReactNode, useState } from 'react';
import type { ClockView } from '../../shared/contract/views.ts';
import { ask, useView } from '../core/connection.ts';
import { useMoment, useText } from '../text/use-text.ts';
import { Button } from '../ui/button.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { Notice } from '../ui/notice.tsx';
import { ManagerForm } from './parts/manager-form.tsx';

function useEvidence({ shown, expected, source }: ClockView): string {
  const text = useText().clock;
  const moment = useMoment();
  return [text.shown(moment(shown)), expected !== null && text.expected[source](moment(expected))]
    .filter(Boolean)
    .join(' ');
}

/** The warning of a wrong clock takes the catalogue's place, since nothing can be sold. */
export function WrongClock({ clock }: { clock: ClockView }): ReactNode {
  const text = useText().clock;
  const moment = useMoment();
  const [confirming, setConfirming] = useState(false);

  return (
    <section className="doorway" aria-label={text.title}>
      <div className="stack">
        <h2>{text.title}</h2>
        <Notice tone="danger">
          {useEvidence(clock)} {text.stopped}
        </Notice>
        <p>{text.mend}</p>
        {clock.confirmable && <Button onPress={() => setConfirming(true)}>{text.isRight}</Button>}
      </div>
      {confirming && (
        <Dialog wide title={text.confirm} onClose={() => setConfirming(false)}>
          <ManagerForm action={text.confirm} decide={(pin) => ask('clock.confirm', {}, pin)}>
            <Notice tone="warning">{text.warning(moment(clock.shown))}</Notice>
          </ManagerForm>
        </Dialog>
      )}
    </section>
  );
}

export function DoubtfulClock(): ReactNode {
  const clock = useView('clock');
  return clock && !clock.wrong && <Warning clock={clock} />;
}

function Warning({ clock }: { clock: ClockView }): ReactNode {
  return (
    <Notice tone="warning">
      {useEvidence(clock)} {useText().clock.goesOn[clock.source]}
    </Notice>
  );
}
