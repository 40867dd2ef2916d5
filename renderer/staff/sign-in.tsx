import { ScanLine } from 'lucide-react';
import { goTo } from '../core/route.ts';
import { useTexts } from '../text/use-text.ts';
import './staff.css';
import { ShieldCheck, User } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { ask, useView } from '../core/connection.ts';
import { useText } from '../text/use-text.ts';
import { Button } from '../ui/button.tsx';
import { KeypadField } from '../ui/keypad-field.tsx';
import { Notice, ProblemNotice } from '../ui/notice.tsx';
import { useSubmit } from '../ui/use-submit.ts';

/** `managersOnly` is a title that says why a cashier is being asked to make way. */
export function SignIn({ managersOnly }: { managersOnly?: string }): ReactNode {
  const { signIn: text, frame } = useText();
  const { awaitingStaff } = useTexts().sitePage;
  const isGate = useView('site')?.duty === 'gate';
  const { shop, terminalId } = useView('terminal');
  const staff = useView('session').staff.filter(({ role }) => !managersOnly || role === 'manager');
  const [chosenId, setChosenId] = useState<string | null>(null);
  // Each touch on a name gives the field its focus back, even on the name that was already chosen.
  const [touches, setTouches] = useState(0);
  const [pin, setPin] = useState('');
  const [scanned, setScanned] = useState(false);
  const { problem, onSubmit } = useSubmit();
  const chosen =
    staff.find(({ id }) => id === chosenId) ?? staff.find(({ role }) => role === 'cashier') ?? staff[0];
  if (!chosen)
    return (
      <div className="stack" role="status">
        <h1>{awaitingStaff.title}</h1>
        <p>{awaitingStaff.body}</p>
      </div>
    );

  const enter = onSubmit(() => {
    setPin('');
    setScanned(false);
    return ask('staff.sign-in', { id: chosen.id, pin });
  });
  return (
    <>
      <div className="stack">
        <p className="muted">
          {shop.name} · {terminalId}
        </p>
        {managersOnly ? <h2>{managersOnly}</h2> : <h1>{text.title}</h1>}
        <div className="stack doorway-staff">
          {staff.map(({ id, name, role }) => (
            <Button
              key={id}
              icon={role === 'manager' ? ShieldCheck : User}
              aria-pressed={id === chosen.id}
              onPress={() => {
                setChosenId(id);
                setTouches(touches + 1);
                setPin('');
              }}
            >
              {name}
            </Button>
          ))}
        </div>
        {isGate && !managersOnly && (
          <Button tone="quiet" icon={ScanLine} onPress={() => goTo('control')}>
            {frame.screens.control}
          </Button>
        )}
        <ProblemNotice problem={problem} />
        {scanned && !managersOnly && <Notice tone="warning">{text.scanIgnored}</Notice>}
      </div>
      <form className="stack" onSubmit={enter}>
        <KeypadField
          key={`${chosen.id} ${touches}`}
          kind="secret"
          label={text.pin(chosen.name)}
          value={pin}
          onChange={setPin}
          onScan={() => setScanned(true)}
        />
        <Button type="submit" tone="primary" disabled={pin === ''}>
          {text.enter}
        </Button>
      </form>
    </>
  );
}
