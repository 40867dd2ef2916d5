import { ArrowDown, ArrowUp, type LucideIcon } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { LANGUAGE_NAMES, nextLanguage } from '../../../shared/language.ts';
import { isoDay, parseDay } from '../../../shared/moment.ts';
import { useConnection, useView } from '../../core/connection.ts';
import { useFirstLanguage, useLanguage, useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { CarefulButton } from '../../ui/careful-button.tsx';
import { TextField } from '../../ui/fields.tsx';

// What the office's pages are made of.

interface CardProps {
  title?: string;
  advice?: string;
  children?: ReactNode;
}

export function Card({ title, advice, children }: CardProps): ReactNode {
  return (
    <section className="card">
      {title && <h2>{title}</h2>}
      {advice && <p className="muted">{advice}</p>}
      {children}
    </section>
  );
}

export function KeyFigures({ figures }: { figures: ([label: string, value: string] | false)[] }): ReactNode {
  return (
    <dl className="key-figures">
      {figures
        .filter((figure) => figure !== false)
        .map(([label, value]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd className="figure">{value}</dd>
          </div>
        ))}
    </dl>
  );
}

interface RowProps {
  title: ReactNode;
  facts: (string | false | null)[];
  children?: ReactNode;
}

export function RowText({ title, facts, children }: RowProps): ReactNode {
  return (
    <span className="row-text">
      <strong>{title}</strong> <small>{facts.filter(Boolean).join(' · ')}</small>
      {children}
    </span>
  );
}

/** A progress bar. With no `share`, it follows the task that the core reports. */
export function Working({ label, share }: { label: string; share?: number | undefined }): ReactNode {
  const task = useConnection(({ views }) => views?.task);
  return (
    <label className="working">
      {label} <progress value={share ?? (task ? task.done / Math.max(1, task.total) : undefined)} />
    </label>
  );
}

interface FileProps {
  label: string;
  icon: LucideIcon;
  accept?: string;
  onFile?(file: File): void;
  /** Given in place of `onFile`, this lets several files be chosen. */
  onFiles?(files: File[]): void;
}

export function FileButton({ label, icon: Icon, accept, onFile, onFiles }: FileProps): ReactNode {
  return (
    <label className="button file-button">
      <Icon size={20} /> {label}
      <input
        type="file"
        className="unseen"
        accept={accept}
        multiple={onFiles !== undefined}
        onChange={({ target }) => {
          const [file, ...others] = target.files ?? [];
          if (file) onFile?.(file);
          if (file) onFiles?.([file, ...others]);
          // The same file, once mended, must count as a change.
          target.value = '';
        }}
      />
    </label>
  );
}

const EDITING_KEYS = ['ArrowUp', 'ArrowDown', 'Backspace', 'Delete'];

interface DayProps {
  label: string;
  day: number | null;
  required?: boolean;
  min?: string;
  onChange(day: number | null): void;
}

/**
 * Typing « 25 » over a day passes through the 2nd, which is a date too. So what is typed counts only once the year is
 * finished, Enter is pressed or the field is left, whereas a date that is picked from the calendar counts at once.
 */
export function DayField({ day, onChange, ...rest }: DayProps): ReactNode {
  const [typing, setTyping] = useState<string | null>(null);
  const byKeys = useRef(false);
  function commit({ value, validity }: HTMLInputElement): void {
    const typed = parseDay(value);
    const emptied = value === '' && !validity.badInput;
    if ((typed !== null || emptied) && typed !== day) onChange(typed);
  }
  return (
    <TextField
      type="date"
      min="2000-01-01"
      max="2099-12-31"
      {...rest}
      value={typing ?? (day === null ? '' : isoDay(day))}
      onKeyDown={({ key, currentTarget }) => {
        byKeys.current = key.length === 1 ? key !== ' ' : EDITING_KEYS.includes(key);
        if (key === 'Enter') commit(currentTarget);
      }}
      onPointerDown={() => {
        byKeys.current = false;
      }}
      onBlur={({ currentTarget }) => {
        commit(currentTarget);
        byKeys.current = false;
        setTyping(null);
      }}
      onChange={(typed) => {
        const whole = parseDay(typed);
        const yearFinished = typing?.startsWith('0') === true;
        const counts = byKeys.current ? whole !== null && yearFinished : whole !== null || typed === '';
        setTyping(counts ? null : typed);
        if (counts) onChange(whole);
      }}
    />
  );
}

interface MoveProps {
  name: string;
  isFirst: boolean;
  isLast: boolean;
  onMove(to: 'up' | 'down'): void;
}

export function MoveButtons({ name, isFirst, isLast, onMove }: MoveProps): ReactNode {
  const text = useTexts().office.catalog;
  return (
    <>
      <Button
        icon={ArrowUp}
        aria-label={`${text.up}, ${name}`}
        disabled={isFirst}
        onPress={() => onMove('up')}
      />
      <Button
        icon={ArrowDown}
        aria-label={`${text.down}, ${name}`}
        disabled={isLast}
        onPress={() => onMove('down')}
      />
    </>
  );
}

export function RemoveButton({ onConfirm }: { onConfirm(): void }): ReactNode {
  const { remove, reallyRemove } = useTexts().office;
  return <CarefulButton label={remove} really={reallyRemove} onConfirm={onConfirm} />;
}

/** Changes the language of a window that has no till yet to keep it. */
export function OtherLanguage(): ReactNode {
  const language = nextLanguage(useLanguage());
  return (
    <Button tone="quiet" onPress={() => useFirstLanguage.setState({ language })}>
      {LANGUAGE_NAMES[language]}
    </Button>
  );
}

/** Each environment has books of its own, so a manager who tries a provider out would think the real ones lost. */
export function TestBooksNote(): ReactNode {
  const { testOnly } = useTexts().office;
  return useView('terminal').environment === 'test' && <p className="muted">{testOnly}</p>;
}
