import { useState } from 'react';
import type { Result } from '../../../shared/contract/commands.ts';
import type { SecretField, SettingsForm } from '../../../shared/contract/settings-form.ts';
import { useAnswer } from '../../core/use-answer.ts';

export interface Form {
  values: SettingsForm;
  /** The keys that the core has, and will not show. */
  held: SecretField[];
  /** The fields that would do nothing on this computer. */
  unavailable: string[];
  /** The version of the site's settings on which the typing began. */
  revision: string | undefined;
  faults: string[];
  changed: boolean;
  set(field: string, value: string): void;
  setFaults(faults: string[]): void;
  /** Forgets what was typed, keys included, and reads what is saved. */
  reset(): void;
}

/** Null until the core has answered. */
export function useForm(siteEdition = ''): Form | null {
  const [edition, setEdition] = useState(0);
  const [typed, setTyped] = useState<SettingsForm>({});
  const [faults, setFaults] = useState<string[]>([]);
  const [typedOn, setTypedOn] = useState<Result<'settings.read'> | null>(null);
  const answer = useAnswer('settings.read', {}, { edition: `${edition} ${siteEdition}` });
  const saved = typedOn ?? (answer?.ok ? answer.value : null);
  if (!saved) return null;
  return {
    values: { ...saved.form, ...typed },
    held: saved.held,
    unavailable: saved.unavailable,
    revision: saved.revision,
    faults,
    changed: Object.keys(typed).length > 0,
    set(field, value) {
      // Only a site's settings can change under the form.
      if (saved.revision !== undefined) setTypedOn(saved);
      setTyped((before) => ({ ...before, [field]: value }));
      setFaults(faults.filter((fault) => !fault.startsWith(field) && !field.startsWith(`${fault}.`)));
    },
    setFaults,
    reset() {
      setTyped({});
      setTypedOn(null);
      setFaults([]);
      setEdition(edition + 1);
    },
  };
}
