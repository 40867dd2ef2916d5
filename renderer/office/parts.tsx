import type { LucideIcon } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { isoDay, parseDay } from '../../shared/moment.ts';
import { useConnection } from '../core/connection.ts';
import { TextField } from '../ui/fields.tsx';

// What the office's pages are made of.

export function Card({ title, children }: { title?: string; children: ReactNode }): ReactNode {
  return (
    <section className="card">
      {title && <h2>{title}</h2>}
      {children}
    </section>
  );
}

export function KeyFigures({ figures }: { figures: [label: string, value: string][] }): ReactNode {
  return (
    <dl className="key-figures">
      {figures.map(([label, value]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd className="figure">{value}</dd>
        </div>
      ))}
    </dl>
  );
}

export function RowText({ title, facts }: { title: ReactNode; facts: (string | false | null)[] }): ReactNode {
  return (
    <span className="row-text">
      <strong>{title}</strong> <small>{facts.filter(Boolean).join(' · ')}</small>
    </span>
  );
}

/** With no `share`, it shows how far the core says that it is. */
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
  /** In place of `onFile`, to let several be chosen. */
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

interface DayProps {
  label: string;
  day: number | null;
  required?: boolean;
  min?: string;
  onChange(day: number | null): void;
}

export function DayField({ day, onChange, ...rest }: DayProps): ReactNode {
  // A year is no date until its last digit is typed, and the field must keep it meanwhile.
  const [typing, setTyping] = useState<string | null>(null);
  return (
    <TextField
      type="date"
      min="2000-01-01"
      max="2099-12-31"
      {...rest}
      value={typing ?? (day === null ? '' : isoDay(day))}
      onBlur={() => setTyping(null)}
      onChange={(typed) => {
        setTyping(typed);
        onChange(parseDay(typed));
      }}
    />
  );
}
