import type { ComponentProps, ReactNode } from 'react';
import { Button } from './button.tsx';

interface TextFieldProps extends Omit<ComponentProps<'input'>, 'onChange'> {
  label: string;
  onChange(value: string): void;
}

export function TextField({ label, onChange, ...rest }: TextFieldProps): ReactNode {
  return (
    <label className="field">
      <span>{label}</span>
      <input
        autoComplete="off"
        spellCheck={false}
        onChange={(event) => onChange(event.target.value)}
        {...rest}
      />
    </label>
  );
}

interface SelectProps {
  label: string;
  value: string;
  /** By value. */
  names: Record<string, string>;
  onChange(value: string): void;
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

export function Checkbox({
  label,
  checked,
  onChange,
}: {
  label: string;
  checked: boolean;
  onChange(checked: boolean): void;
}): ReactNode {
  return (
    <label className="check">
      <input type="checkbox" checked={checked} onChange={(event) => onChange(event.target.checked)} />
      {label}
    </label>
  );
}

interface OptionsProps<Value> {
  legend: string;
  options: readonly Value[];
  value: NoInfer<Value> | undefined;
  name(option: NoInfer<Value>): string;
  onChange(option: NoInfer<Value>): void;
}

export function Options<Value extends string | number>({
  legend,
  options,
  value,
  name,
  onChange,
}: OptionsProps<Value>): ReactNode {
  return (
    <fieldset className="field">
      <legend>{legend}</legend>
      <div className="row">
        {options.map((option) => (
          <Button key={option} aria-pressed={option === value} onPress={() => onChange(option)}>
            {name(option)}
          </Button>
        ))}
      </div>
    </fieldset>
  );
}
