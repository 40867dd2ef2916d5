import { Printer } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Reply } from '../../../shared/contract/bridge.ts';
import type { Slip } from '../../../shared/slip/layout.ts';
import { useView } from '../../core/connection.ts';
import { useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { ProblemNotice } from '../../ui/notice.tsx';
import { SlipPreview } from '../../ui/slip-preview.tsx';
import { useSubmit } from '../../ui/use-submit.ts';

interface Props {
  title: string;
  slip: Slip;
  print(): Promise<Reply>;
  onClose(): void;
  children?: ReactNode;
}

export function SlipDialog({ title, slip, print, onClose, children }: Props): ReactNode {
  const text = useTexts().office;
  const { printer } = useView('status');
  const { problem, run } = useSubmit();
  return (
    <Dialog title={title} onClose={onClose} layout="stack">
      {children}
      {printer !== 'absent' && (
        <Button icon={Printer} onPress={() => run(print)}>
          {text.print}
        </Button>
      )}
      <ProblemNotice problem={problem} />
      <SlipPreview slip={slip} />
    </Dialog>
  );
}
