import { Delete } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { send } from '../core/connection.ts';
import { Button } from '../ui/button.tsx';
import { TextField } from '../ui/fields.tsx';
import { Back, Page } from './page.tsx';
import { useKiosk } from './use-kiosk.ts';

const LETTERS = { fr: 'azertyuiopqsdfghjklmwxcvbn', en: 'qwertyuiopasdfghjklzxcvbnm' };
const MAX_LENGTH = 254;

export function Identify(): ReactNode {
  const { text, language, remaining } = useKiosk();
  const [beneficiary, setBeneficiary] = useState('');
  const keys = [...`1234567890${LETTERS[language === 'fr' ? 'fr' : 'en']}@.-_+`];
  const pay = (): void => send('kiosk.pay', { remaining, offer: { method: 'ancv-id', beneficiary } });

  const actions = (
    <>
      <Back to="review" />
      <Button tone="primary" disabled={beneficiary === ''} onPress={pay}>
        {text.identify.send}
      </Button>
    </>
  );
  return (
    <Page title={text.identify.title} className="kiosk-narrow kiosk-ancv" actions={actions}>
      <TextField
        label={text.identify.label}
        className="figure"
        inputMode="none"
        maxLength={MAX_LENGTH}
        value={beneficiary}
        onChange={setBeneficiary}
        onKeyDown={(event) => event.key === 'Enter' && beneficiary !== '' && pay()}
      />
      <div className="kiosk-keyboard">
        {keys.map((key) => (
          <Button key={key} repeats onPress={() => setBeneficiary((beneficiary + key).slice(0, MAX_LENGTH))}>
            {key}
          </Button>
        ))}
        <Button repeats icon={Delete} onPress={() => setBeneficiary(beneficiary.slice(0, -1))}>
          {text.identify.erase}
        </Button>
      </div>
    </Page>
  );
}
