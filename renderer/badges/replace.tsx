import { type ReactNode, useState } from 'react';
import type { PurseSummary } from '../../shared/contract/badges.ts';
import type { Reply } from '../../shared/contract/bridge.ts';
import { maskedBadge } from '../../shared/slip/balance-words.ts';
import type { Slip } from '../../shared/slip/layout.ts';
import { ask } from '../core/connection.ts';
import { useScans } from '../core/use-scanner.ts';
import { useTexts } from '../text/use-text.ts';
import { ManagerForm } from '../till/parts/manager-form.tsx';
import { Dialog } from '../ui/dialog.tsx';
import { Checkbox } from '../ui/fields.tsx';
import { BadgeField, CodeOnScreen } from './badge-form.tsx';

export function ReplaceDialog({ purse, onClose }: { purse: PurseSummary; onClose(): void }): ReactNode {
  const text = useTexts().badges.replace;
  const [code, setCode] = useState('');
  const [printed, setPrinted] = useState(false);
  const [slip, setSlip] = useState<Slip | null>(null);
  useScans(setCode);

  async function replace(pin: string | undefined): Promise<Reply> {
    const reply = await ask('badge.replace', { purseId: purse.id, code: printed ? null : code }, pin);
    if (reply.ok && reply.value) setSlip(reply.value);
    else if (reply.ok) onClose();
    return reply;
  }

  return (
    <Dialog wide title={text.title(maskedBadge(purse))} onClose={onClose}>
      {slip ? (
        <CodeOnScreen slip={slip} />
      ) : (
        <ManagerForm action={text.action} ready={printed || code.trim() !== ''} decide={replace}>
          <p>{text.advice}</p>
          {!printed && <BadgeField value={code} onChange={setCode} />}
          <Checkbox label={text.print} checked={printed} onChange={setPrinted} />
        </ManagerForm>
      )}
    </Dialog>
  );
}
