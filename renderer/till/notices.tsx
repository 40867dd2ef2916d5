import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Problem } from '../../shared/refusal.ts';
import { ask, showRefusal, useConnection, useView, useViewPart } from '../core/connection.ts';
import { goTo } from '../core/route.ts';
import { useText } from '../text/use-text.ts';
import { Button } from '../ui/button.tsx';
import { Notice, ProblemNotice } from '../ui/notice.tsx';
import { FullZones } from '../zones/at-till.tsx';
import { DoubtfulClock } from './clock.tsx';
import { Dangers } from './dangers.tsx';
import { sendEdit } from './parts/edit-basket.ts';
import { HEALTH } from './parts/indicators.ts';
import { openDialog } from './parts/use-dialog.ts';

/**
 * Why the last touch or scan was refused, and what is wrong with the till. The second waits while a payment needs the
 * room. News of money is beside its basket.
 */
export function Notices({ paying }: { paying: boolean }): ReactNode {
  const text = useText();
  const refusal = useStandingRefusal();
  const scanProblem = useViewPart('till', (till) => till.scanProblem);
  const sku = useViewPart('till', (till) => till.refusedSku);

  function close(): void {
    showRefusal(null);
    if (scanProblem) void ask('till.dismiss-scan-problem', {});
  }
  const action = (
    <>
      {!refusal && scanProblem && sku !== null && (
        <Button onPress={() => sendEdit('basket.add', { sku })}>{text.review.pin}</Button>
      )}
      <Button tone="quiet" icon={X} aria-label={text.close} onPress={close} />
    </>
  );

  return (
    <div className="notices">
      <ProblemNotice problem={refusal ?? scanProblem} action={action} />
      {!paying && (
        <>
          <FullZones />
          <HeldPrints />
          <Undelivered />
          <DoubtfulClock />
          <Dangers />
        </>
      )}
    </div>
  );
}

/** Advice about the card terminal ends with its cause: pressing the red button any later would stop something else. */
function useStandingRefusal(): Problem | null {
  const refusal = useConnection((state) => state.refusal);
  const outdated = useViewPart(
    'till',
    ({ amountToStop, amountToRepay }) =>
      (refusal?.code === 'terminal-busy' && amountToStop === null) ||
      (refusal?.code === 'terminal-repaying' && amountToRepay === null),
  );
  return outdated ? null : refusal;
}

function HeldPrints(): ReactNode {
  const text = useText().status;
  const { printer, printJobs } = useView('status');
  const broken = HEALTH[printer] === 'bad';
  const held = printJobs.filter((job) => broken || job.status === 'doubtful');
  if (held.length === 0) return null;
  const see = { label: text.see, onPress: () => openDialog({ kind: 'status' }) };
  return (
    <Notice tone="warning" link={see}>
      {text.held(held.length)}
      {broken && ` (${text.printerStates[printer]})`}. {text.salesGoOn}
    </Notice>
  );
}

function Undelivered(): ReactNode {
  const { alerts, status } = useText();
  const count = useView('undelivered');
  const see = { label: status.see, onPress: () => goTo('office/alerts/history') };
  return (
    count > 0 && (
      <Notice tone="warning" link={see}>
        {alerts.undelivered(count)}
      </Notice>
    )
  );
}
