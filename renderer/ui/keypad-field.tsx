import { Delete } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent, useRef } from 'react';
import { listenForScans } from '../core/keyboard-scanner.ts';
import { useText, useTexts } from '../text/use-text.ts';
import { Button } from './button.tsx';
import type { Edits, Labelled } from './fields.tsx';

const DIGITS = ['7', '8', '9', '4', '5', '6', '1', '2', '3'];
const MAX_LENGTH = 254;

interface Props extends Labelled<string> {
  /** `text` also takes letters, and lets a touch screen offer its own keyboard. */
  kind: 'amount' | 'whole' | 'text' | 'secret';
  placeholder?: string;
  /** The field calls this for each scan that it kept out of a `secret`. */
  onScan?(): void;
}

/** A field that a keyboard and the keys beneath it fill alike. */
export function KeypadField({ label, value, onChange, kind, placeholder, onScan }: Props): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  useEffect(() => input.current?.focus(), []);
  // A scanner types a code and presses Enter, which would spend one of the few tries at a PIN.
  const scanned = useEffectEvent(() => onScan?.());
  useEffect(() => (kind === 'secret' ? listenForScans(() => scanned()) : undefined), [kind]);

  return (
    <>
      <label className="field">
        <span>{label}</span>
        <input
          ref={input}
          className="figure"
          type={kind === 'secret' ? 'password' : 'text'}
          inputMode={kind === 'text' ? 'email' : 'none'}
          autoComplete="off"
          spellCheck={false}
          maxLength={MAX_LENGTH}
          placeholder={placeholder}
          value={value}
          onChange={(event) => onChange(event.target.value)}
        />
      </label>
      <Keypad value={value} onChange={onChange} decimal={kind === 'amount'} />
    </>
  );
}

export function Keypad({
  value,
  onChange,
  decimal = false,
}: Edits<string> & { decimal?: boolean }): ReactNode {
  const text = useText();
  const point = useTexts().language.decimalMark;
  // The field keeps the focus, so that Enter confirms instead of pressing the last key again.
  const keyProps = {
    repeats: true,
    tabIndex: -1,
    onMouseDown: (event: { preventDefault(): void }) => event.preventDefault(),
  };
  const key = (character: string): ReactNode => (
    <Button key={character} {...keyProps} onPress={() => onChange(value + character)}>
      {character}
    </Button>
  );

  return (
    <div className="keypad">
      {DIGITS.map(key)}
      {decimal ? key(point) : <span />}
      {key('0')}
      <Button
        {...keyProps}
        icon={Delete}
        aria-label={text.erase}
        onPress={() => onChange(value.slice(0, -1))}
      />
    </div>
  );
}
