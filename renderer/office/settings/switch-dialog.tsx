import { type ReactNode, useState } from 'react';
import { useView } from '../../core/connection.ts';
import { useAnswer } from '../../core/use-answer.ts';
import { useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { Notice } from '../../ui/notice.tsx';
import { ClosingDialog } from '../day/closings.tsx';
import { CountDialog } from '../day/count.tsx';

interface Props {
  to: 'live' | 'test';
  onConfirm(): void;
  onClose(): void;
}

/** The day is counted and closed from here, because leaving the page could lose the keys that were just typed. */
export function SwitchDialog({ to, onConfirm, onClose }: Props): ReactNode {
  const { switching: text, discard } = useTexts().office.settings;
  const { float } = useView('day');
  const [step, setStep] = useState<'warning' | 'count' | { seq: number }>('warning');
  const answer = useAnswer('day.report', {}, { edition: String(step === 'count') });
  const drawer = (answer?.ok && answer.value?.report.drawer) || null;
  const back = (): void => setStep('warning');

  if (step === 'count')
    return <CountDialog drawer={drawer} onClosed={(seq) => setStep({ seq })} onClose={back} />;
  if (step !== 'warning') return <ClosingDialog seq={step.seq} onClose={back} />;
  return (
    <Dialog title={text[to].title} onClose={onClose} layout="stack">
      <Notice tone="warning">{text[to].warning}</Notice>
      {float !== null && <p>{text.countFirst}</p>}
      <div className="row">
        <Button data-first onPress={onClose}>
          {discard}
        </Button>
        {float === null ? (
          <Button tone="primary" onPress={onConfirm}>
            {text[to].confirm}
          </Button>
        ) : (
          <Button tone="primary" onPress={() => setStep('count')}>
            {text.count}
          </Button>
        )}
      </div>
    </Dialog>
  );
}
