import { Delete } from 'lucide-react';
import type { ReactNode } from 'react';
import { TEXTS } from '../../shared/language.ts';
import { Button } from '../ui/button.tsx';
import { type Labelled, TextField } from '../ui/fields.tsx';
import { useKiosk } from './use-kiosk.ts';

const DIGITS = '1234567890+';
const MAX_LENGTH = 254;

interface Props extends Labelled<string> {
  onEnter(): void;
}

/** A field, with the keys that it takes to type a number or an e-mail address. */
export function KeyboardField({ label, value, onChange, onEnter }: Props): ReactNode {
  const { text, language } = useKiosk();
  return (
    <>
      <TextField
        label={label}
        className="figure"
        inputMode="none"
        maxLength={MAX_LENGTH}
        value={value}
        onChange={onChange}
        onKeyDown={(event) => event.key === 'Enter' && value !== '' && onEnter()}
      />
      <div className="kiosk-keyboard">
        {[...DIGITS, ...TEXTS[language].language.keyboard.join('')].map((key) => (
          <Button key={key} repeats onPress={() => onChange((value + key).slice(0, MAX_LENGTH))}>
            {key}
          </Button>
        ))}
        <Button repeats icon={Delete} onPress={() => onChange(value.slice(0, -1))}>
          {text.identify.erase}
        </Button>
      </div>
    </>
  );
}
