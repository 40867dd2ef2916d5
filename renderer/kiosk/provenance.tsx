import { Delete } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { USUAL_COUNTRIES } from '../../shared/attendance.ts';
import { nameOfProvenance } from '../../shared/attendance-words.ts';
import { TEXTS } from '../../shared/language.ts';
import { send } from '../core/connection.ts';
import { Button } from '../ui/button.tsx';
import { Back, Page } from './page.tsx';
import { useKiosk } from './use-kiosk.ts';

const DIGITS = [...'1234567890'];

/** One touch answers or skips, except for a postcode that is not among the usual ones. */
export function Provenance(): ReactNode {
  const { language, provenances, text: common } = useKiosk();
  const text = TEXTS[language].provenance;
  const [typed, setTyped] = useState('');
  const answer = (provenance: string | null): void => send('kiosk.provenance', { provenance });
  const actions = (
    <>
      <Back to="choose" />
      <Button tone={typed.length < 5 ? 'primary' : 'plain'} data-first onPress={() => answer(null)}>
        {text.skip}
      </Button>
      {typed.length === 5 && (
        <Button tone="primary" onPress={() => answer(typed)}>
          {text.confirm}
        </Button>
      )}
    </>
  );
  return (
    <Page title={text.title} className="kiosk-provenance" actions={actions}>
      <p>{text.why}</p>
      <div className="row">
        {[...new Set([...(provenances ?? []), ...USUAL_COUNTRIES])].map((each) => (
          <Button key={each} onPress={() => answer(each)}>
            {nameOfProvenance(each, language)}
          </Button>
        ))}
      </div>
      <p>
        {text.postcode} <output className="figure">{typed.padEnd(5, '_')}</output>
      </p>
      <div className="row">
        {DIGITS.map((digit) => (
          <Button key={digit} repeats onPress={() => setTyped((typed + digit).slice(0, 5))}>
            {digit}
          </Button>
        ))}
        <Button
          repeats
          icon={Delete}
          aria-label={common.identify.erase}
          onPress={() => setTyped(typed.slice(0, -1))}
        />
      </div>
    </Page>
  );
}
