import { Printer } from 'lucide-react';
import type { ReactNode } from 'react';
import { ask, useView } from '../core/connection.ts';
import { useAnswer } from '../core/use-answer.ts';
import { useText } from '../text/use-text.ts';
import { Button } from '../ui/button.tsx';
import { ProblemNotice } from '../ui/notice.tsx';
import { SlipPreview } from '../ui/slip-preview.tsx';
import { useSubmit } from '../ui/use-submit.ts';

/** On screen, its code can be photographed. */
export function Pass({ subscriptionId: id }: { subscriptionId: string }): ReactNode {
  const { print } = useText().connect;
  const { printer } = useView('status');
  const slip = useAnswer('subscription.pass', { id });
  const { problem, run } = useSubmit();
  return (
    <div className="stack">
      {printer !== 'absent' && (
        <Button icon={Printer} onPress={() => run(() => ask('subscription.print-pass', { id }))}>
          {print}
        </Button>
      )}
      <ProblemNotice problem={problem} />
      {slip?.ok && <SlipPreview slip={slip.value} />}
    </div>
  );
}
