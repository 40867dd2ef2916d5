import { Inbox, Monitor, Printer, ScanLine } from 'lucide-react';
import type { ReactNode } from 'react';
import { ask, useView } from '../../core/connection.ts';
import { openDisplay } from '../../core/open-display.ts';
import { goTo } from '../../core/route.ts';
import { useText } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { useIndicators } from '../parts/indicators.ts';
import { closeDialog } from '../parts/use-dialog.ts';

export function StatusDialog(): ReactNode {
  const { status: text, frame } = useText();
  const { screens } = frame;
  const { printer, printJobs, lastSale } = useView('status');
  const { hasDrawer } = useView('terminal');
  const { problem, run } = useSubmit();
  return (
    <Dialog wide title={text.title} onClose={closeDialog} layout="stack">
      <ul className="entries">
        {useIndicators().map(({ name, state, health, icon: Icon, explanation }) => (
          <li key={name} data-health={health}>
            <Icon size={24} />
            <div>
              <strong>{name}</strong> · {state}
              {explanation && <p className="muted">{explanation}</p>}
            </div>
          </li>
        ))}
      </ul>
      <ProblemNotice problem={problem} />
      <div className="row">
        <Button icon={Monitor} onPress={() => openDisplay()}>
          {screens.display}
        </Button>
        <Button
          icon={ScanLine}
          onPress={() => {
            closeDialog();
            goTo('control');
          }}
        >
          {screens.control}
        </Button>
        {printer !== 'absent' && lastSale && (
          <Button icon={Printer} onPress={() => run(() => ask('print.receipt', { saleId: lastSale.id }))}>
            {text.printLast(lastSale.number)}
          </Button>
        )}
        {hasDrawer && (
          <Button icon={Inbox} onPress={() => run(() => ask('print.open-drawer', {}))}>
            {text.openDrawer}
          </Button>
        )}
      </div>
      {/* A long queue of prints comes last, or it would push the drawer's button out of view. */}
      {printJobs.length > 0 && (
        <ul className="entries">
          {printJobs.map(({ id: jobId, title, status }) => (
            <li key={jobId}>
              <div>
                <strong>{title}</strong>
                <p className="muted">{text[status]}</p>
              </div>
              {status === 'doubtful' && (
                <Button onPress={() => run(() => ask('print.again', { jobId }))}>{text.printAgain}</Button>
              )}
              <Button onPress={() => run(() => ask('print.discard', { jobId }))}>{text.discard}</Button>
            </li>
          ))}
        </ul>
      )}
    </Dialog>
  );
}
