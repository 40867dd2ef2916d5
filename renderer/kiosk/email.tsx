import { ArrowLeft } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { send } from '../core/connection.ts';
import { Button } from '../ui/button.tsx';
import { KeyboardField } from './keyboard.tsx';
import { Page } from './page.tsx';
import { useKiosk } from './use-kiosk.ts';

/** The address lives in this page alone, and goes with it. */
export function Email(): ReactNode {
  const { text, basket } = useKiosk();
  const [email, setEmail] = useState('');
  const mail = (): void => send('kiosk.mail-receipt', { email });
  function type(typed: string): void {
    setEmail(typed);
    send('kiosk.stay', {});
  }

  const label = basket.lines.some(({ visit }) => visit?.slot) ? text.email.labelWithSlot : text.email.label;
  const actions = (
    <>
      <Button icon={ArrowLeft} onPress={() => send('kiosk.ask-email', { shown: false })}>
        {text.back}
      </Button>
      <Button tone="primary" disabled={email === ''} onPress={mail}>
        {text.email.send}
      </Button>
    </>
  );
  return (
    <Page title={text.email.title} className="kiosk-typing" actions={actions}>
      <KeyboardField label={label} value={email} onChange={type} onEnter={mail} />
    </Page>
  );
}
