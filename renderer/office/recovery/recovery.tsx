import { OtherLanguage } from '../parts/parts.tsx';
import '../parts/parts.css';
import '../settings/settings.css';
import './recovery.css';
import { Wrench } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import type { RecoveryView } from '../../../shared/contract/recovery.ts';
import { askAside } from '../../core/connection.ts';
import { lockDown } from '../../kiosk/lock-down.ts';
import { useText, useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { KeypadField } from '../../ui/keypad-field.tsx';
import { Notice, ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { Card } from '../parts/parts.tsx';
import { BackupChoice } from './backup-choice.tsx';

/** How long a kiosk shows the public its keypad. */
const ASKING_MS = 60_000;

/** The only screen of a terminal whose data folder is damaged. */
export function Recovery({ view: { damage, screen, open } }: { view: RecoveryView }): ReactNode {
  const text = useTexts().office.recovery;
  const [asking, setAsking] = useState(false);
  useEffect(() => (screen === 'kiosk' && !open ? lockDown() : undefined), [screen, open]);
  useEffect(() => {
    const timer = asking ? setTimeout(() => setAsking(false), ASKING_MS) : undefined;
    return () => clearTimeout(timer);
  }, [asking]);

  if (screen === 'display' || (screen === 'kiosk' && !open && !asking)) {
    return (
      <main className="first-run recovery recovery-closed" data-screen={screen}>
        <Wrench size={64} />
        <h1>{text.closed[screen]}</h1>
        <p>{text.closed.advice}</p>
        {screen === 'kiosk' && (
          <div className="row">
            <OtherLanguage />
            <Button tone="quiet" onPress={() => setAsking(true)}>
              {text.closed.staff}
            </Button>
          </div>
        )}
      </main>
    );
  }
  return (
    <main className="first-run recovery" data-screen={screen}>
      <header>
        <h1>{text.title}</h1>
        <OtherLanguage />
      </header>
      <Notice tone="warning">
        {text.causes[damage]} {text.nothingDeleted}
      </Notice>
      {open ? (
        <Card title={text.choose}>
          <BackupChoice />
        </Card>
      ) : (
        <ManagerPin />
      )}
    </main>
  );
}

function ManagerPin(): ReactNode {
  const text = useTexts().office.recovery;
  const { enter } = useText().signIn;
  const [pin, setPin] = useState('');
  const { problem, onSubmit } = useSubmit();
  const unlock = onSubmit(() => {
    setPin('');
    return askAside('recovery.unlock', { pin });
  });
  return (
    <>
      {problem ? <ProblemNotice problem={problem} /> : <p className="muted">{text.pinAdvice}</p>}
      <form className="stack recovery-pin" onSubmit={unlock}>
        <KeypadField kind="secret" label={text.pin} value={pin} onChange={setPin} />
        <Button type="submit" tone="primary" disabled={pin === ''}>
          {enter}
        </Button>
      </form>
    </>
  );
}
