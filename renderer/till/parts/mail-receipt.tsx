import { Mail } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { VisitorLanguage } from '../../../shared/language.ts';
import type { Environment } from '../../../shared/sale-record.ts';
import { ask, useView } from '../../core/connection.ts';
import { useLanguage, useText } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Dialog } from '../../ui/dialog.tsx';
import { TextField } from '../../ui/fields.tsx';
import { Form } from '../../ui/form.tsx';
import { Notice } from '../../ui/notice.tsx';
import type { Work } from '../../ui/use-submit.ts';
import { BuyerLanguage } from './buyer-language.tsx';
import { closeDialog, openDialog } from './use-dialog.ts';

interface ButtonProps {
  sale: { id: string; environment: Environment };
  /** With a label, the button shows only its icon. */
  label?: string;
  onOpen?(): void;
}

export function MailReceiptButton({ sale, label, onOpen }: ButtonProps): ReactNode {
  const text = useText().alerts;
  if (!useView('terminal').canMail || sale.environment === 'training') return null;
  function open(): void {
    openDialog({ kind: 'mail-receipt', saleId: sale.id });
    onOpen?.();
  }
  return (
    <Button icon={Mail} aria-label={label} onPress={open}>
      {label ? undefined : text.action}
    </Button>
  );
}

export function MailReceiptDialog({ saleId }: { saleId: string }): ReactNode {
  const { alerts: text, understood } = useText();
  const [email, setEmail] = useState('');
  const [language, setLanguage] = useState<VisitorLanguage>(useLanguage());
  const [queued, setQueued] = useState(false);
  const mail: Work = () => ask('alerts.mail-receipt', { saleId, email, language });
  return (
    <Dialog wide title={text.action} onClose={closeDialog}>
      {queued ? (
        <div className="stack">
          <Notice tone="success">{text.queued(email.trim())}</Notice>
          <Button autoFocus tone="primary" onPress={closeDialog}>
            {understood}
          </Button>
        </div>
      ) : (
        <Form action={text.send} ready={email.trim() !== ''} send={mail} onDone={() => setQueued(true)}>
          <TextField
            label={text.address}
            inputMode="email"
            maxLength={254}
            value={email}
            onChange={setEmail}
          />
          <BuyerLanguage value={language} onChange={setLanguage} />
          <p className="muted">{text.contents}</p>
        </Form>
      )}
    </Dialog>
  );
}
