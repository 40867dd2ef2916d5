import { ArchiveRestore } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Card } from '../parts/parts.tsx';
import { BackupChoice } from '../recovery/backup-choice.tsx';

/** The way back for a terminal that still sells, on a database that was found damaged. */
export function DamagedDatabase({ of }: { of: 'terminal' | 'hub' }): ReactNode {
  const { damaged, damagedHub, nothingDeleted } = useTexts().office.recovery;
  const text = of === 'hub' ? damagedHub : damaged;
  const [choosing, setChoosing] = useState(false);
  return (
    <Card title={text.title}>
      {!choosing && <Notice tone="danger">{text.alarm}</Notice>}
      <p className="muted">
        {text.advice} {nothingDeleted}
      </p>
      {choosing ? (
        <BackupChoice />
      ) : (
        <div className="row">
          <Button tone="primary" icon={ArchiveRestore} onPress={() => setChoosing(true)}>
            {damaged.begin}
          </Button>
        </div>
      )}
    </Card>
  );
}
