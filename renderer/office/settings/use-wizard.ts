import { useEffect, useState } from 'react';
import { useFirstLanguage, useLanguage } from '../../text/use-text.ts';
import { type Field, SECTIONS, type Section } from './sections.ts';
import { type Form, useForm } from './use-form.ts';
import { keepDraft, readDraft } from './wizard-draft.ts';

export const STEPS: Section[] = SECTIONS.filter(
  ({ name }) =>
    ![
      'rules',
      'features',
      'gate',
      'turnstile',
      'journals',
      'computer',
      'kiosk',
      'mail',
      'site',
      'notifications',
    ].includes(name),
  // A picture is kept in the database, which the wizard has yet to create.
).map((section) => ({ ...section, fields: section.fields.filter(({ kind }) => kind !== 'logo') }));

interface Wizard {
  form: Form | null;
  step: number;
  setStep(step: number): void;
  /** The PINs and keys that a reload took away, by step, until they are typed again. */
  toRetype: { section: Section; fields: Field[] }[];
}

/** The wizard's answers and its step, which outlive a reload. It resumes at the first PIN or key to type again. */
export function useWizard(): Wizard {
  const [draft] = useState(readDraft);
  const [answers, setAnswers] = useState(draft?.answers ?? {});
  const lost = draft?.secrets;
  const toRetype = STEPS.filter(({ name, optional }) => !optional || answers[`${name}.on`] === 'true')
    .map((section) => ({
      section,
      fields: section.fields.filter(({ name }) => lost?.includes(name) && !answers[name]),
    }))
    .filter(({ fields }) => fields.length > 0);
  const [step, setStep] = useState(() =>
    Math.min(draft?.step ?? 0, STEPS.length - 1, ...toRetype.map(({ section }) => STEPS.indexOf(section))),
  );
  const language = useLanguage();
  const blank = useForm();

  useEffect(() => {
    if (draft) useFirstLanguage.setState({ language: draft.language });
  }, [draft]);
  useEffect(
    () => keepDraft({ step, language, answers, secrets: lost ?? [] }),
    [step, language, answers, lost],
  );

  const form: Form | null = blank && {
    ...blank,
    values: { ...blank.values, ...answers },
    set(field, value) {
      blank.set(field, value);
      setAnswers((before) => ({ ...before, [field]: value }));
    },
  };
  return { form, step, setStep, toRetype };
}
