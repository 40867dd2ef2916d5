import { type ComponentProps, type ReactNode, type RefObject, useEffect, useRef } from 'react';
import type { Texts } from '../../shared/language.ts';
import { useText } from '../text/use-text.ts';
import { Button } from './button.tsx';

/** What every field takes: the value that it shows, and the function that it tells of a new one. */
export interface Edits<Value> {
  value: Value;
  onChange(value: Value): void;
}

export type Labelled<Value> = Edits<Value> & { label: string };

type Parts<Whole> = <Key extends keyof Whole>(key: Key) => Edits<Whole[Key]>;

/** Lets each field of a form edit one part of an object. */
export function partsOf<Whole>(whole: Whole, onChange: (whole: Whole) => void): Parts<Whole> {
  return (key) => ({ value: whole[key], onChange: (part) => onChange({ ...whole, [key]: part }) });
}

export interface TextFieldProps extends Omit<ComponentProps<'input'>, 'onChange' | 'ref'> {
  label: string;
  ref?: RefObject<HTMLInputElement | null>;
  onChange(value: string): void;
}

/** Words a field's fault, or gives an empty text. The browser's own message would be in the system's language. */
function complaintAbout(
  { validity, type, min, max }: HTMLInputElement,
  text: Texts['till']['field'],
): string {
  const shown = (limit: string): string => (type === 'date' ? limit.split('-').reverse().join('/') : limit);
  if (validity.valueMissing) return text.missing;
  if (validity.rangeUnderflow) return text.atLeast(shown(min));
  if (validity.rangeOverflow) return text.atMost(shown(max));
  return validity.stepMismatch ? text.whole : '';
}

export function TextField({ label, ref, onChange, ...rest }: TextFieldProps): ReactNode {
  const text = useText().field;
  const own = useRef<HTMLInputElement>(null);
  const input = ref ?? own;
  useEffect(() => input.current?.setCustomValidity(complaintAbout(input.current, text)));
  return (
    <label className="field">
      <span>{label}</span>
      <input
        ref={input}
        autoComplete="off"
        spellCheck={false}
        onChange={(event) => onChange(event.target.value)}
        {...rest}
      />
    </label>
  );
}

interface SelectProps extends Labelled<string> {
  /** The name of each option, by its value. */
  names: Record<string, string>;
}

export function Select({ label, value, names, onChange }: SelectProps): ReactNode {
  return (
    <label className="field">
      <span>{label}</span>
      <select value={value} onChange={(event) => onChange(event.target.value)}>
        {Object.entries(names).map(([option, name]) => (
          <option key={option} value={option}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
}

type CheckboxProps = Omit<Labelled<boolean>, 'value'> & { checked: boolean };

export function Checkbox({ label, checked, onChange }: CheckboxProps): ReactNode {
  return (
    <label className="check">
      <input type="checkbox" checked={checked} onChange={(event) => onChange(event.target.checked)} />
      {label}
    </label>
  );
}

interface OptionsProps<Value extends string | number> {
  legend: string;
  options: readonly Value[];
  value: NoInfer<Value> | undefined;
  names: NoInfer<Record<Value, string> | ((option: Value) => string)>;
  onChange(option: NoInfer<Value>): void;
}

export function Options<Value extends string | number>({
  legend,
  options,
  value,
  names,
  onChange,
}: OptionsProps<Value>): ReactNode {
  return (
    <fieldset className="field">
      <legend>{legend}</legend>
      <div className="row">
        {options.map((option) => (
          <Button key={option} aria-pressed={option === value} onPress={() => onChange(option)}>
            {typeof names === 'function' ? names(option) : names[option]}
          </Button>
        ))}
      </div>
    </fieldset>
  );
}
