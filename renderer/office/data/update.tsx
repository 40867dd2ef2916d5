import { RefreshCw, RotateCw } from 'lucide-react';
import type { ReactNode } from 'react';
import { askAside, useView } from '../../core/connection.ts';
import { useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Notice, ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { Card } from '../parts/parts.tsx';

/** The update's card shows only where the publisher has set an address for updates. */
export function Update(): ReactNode {
  const text = useTexts().office.data.update;
  const update = useView('update');
  const { problem, run } = useSubmit();
  if (!update) return null;
  const { current, ready, lastLook } = update;
  return (
    <Card title={text.title}>
      <p className="muted">
        {text.current(current)} {!ready && lastLook !== 'failed' && text.looks[lastLook]}
      </p>
      {lastLook === 'failed' && <Notice tone="warning">{text.looks.failed}</Notice>}
      {ready && (
        <Notice tone={ready.waitsFor === 'manager' || ready.waitsFor === 'backup' ? 'warning' : 'success'}>
          {text.ready(ready.version)} {text.waitsFor[ready.waitsFor]}
        </Notice>
      )}
      <ProblemNotice problem={problem} />
      <div className="row">
        {ready ? (
          <Button icon={RotateCw} onPress={() => run(() => askAside('update.install', {}))}>
            {text.install}
          </Button>
        ) : (
          <Button
            icon={RefreshCw}
            disabled={lastLook === 'looking'}
            onPress={() => run(() => askAside('update.look', {}))}
          >
            {text.look}
          </Button>
        )}
      </div>
    </Card>
  );
}
