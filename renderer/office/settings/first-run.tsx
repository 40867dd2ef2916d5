import { Link } from 'lucide-react';
import { OtherLanguage } from '../parts/parts.tsx';
import { JoinWizard } from './join-wizard.tsx';
import '../parts/parts.css';
import { ArchiveRestore } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { accepted, askAside } from '../../core/connection.ts';
import { goTo } from '../../core/route.ts';
import { useLanguage, useText, useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Notice, ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { upload } from '../parts/files.ts';
import { FileButton, Working } from '../parts/parts.tsx';
import { SectionCard } from './section-card.tsx';
import { hasFault } from './sections.ts';
import type { Form } from './use-form.ts';
import { STEPS, useWizard } from './use-wizard.ts';
import { dropDraft } from './wizard-draft.ts';

function leaveFor(page: `office/${string}`): void {
  dropDraft();
  goTo(page);
}

export function FirstRun(): ReactNode {
  const [joining, setJoining] = useState(false);
  return joining ? (
    <JoinWizard onBack={() => setJoining(false)} />
  ) : (
    <NewSite onJoin={() => setJoining(true)} />
  );
}

/** The settings, one section at a time. Nothing is written before the last. */
function NewSite({ onJoin }: { onJoin(): void }): ReactNode {
  const { join } = useTexts().sitePage;
  const { settings, working: label } = useTexts().office;
  const { firstRun: text } = settings;
  const { back } = useText();
  const language = useLanguage();
  const { form, step, setStep, toRetype } = useWizard();
  const [sent, setSent] = useState<number>();
  const { problem, working, run, onSubmit } = useSubmit();
  const section = STEPS[step];
  if (!form || !section) return null;
  const last = step === STEPS.length - 1;

  async function next({ values, setFaults }: Form): Promise<undefined> {
    const { 'manager.again': again, ...typed } = values;
    const mistyped = typed['manager.pin']?.replaceAll(' ', '') !== again?.replaceAll(' ', '');
    const reply = accepted(
      await askAside('settings.save', { form: { ...typed, language }, onlyCheck: !last || mistyped }),
    );
    const faults = mistyped ? [...reply.faults, 'manager.again'] : reply.faults;
    const faulty = STEPS.findIndex((each, index) => index <= step && hasFault(each, faults));
    setFaults(faulty < 0 ? [] : faults);
    if (faulty >= 0) setStep(faulty);
    else if (last) leaveFor('office/catalog');
    else setStep(step + 1);
  }

  async function restore(file: File): Promise<undefined> {
    const fileId = await upload(file, Infinity, setSent);
    setSent(undefined);
    accepted(await askAside('settings.restore', { fileId }));
    leaveFor('office/settings');
  }

  return (
    <main className="first-run">
      <header>
        <h1>{text.title}</h1>
        <OtherLanguage />
      </header>
      <ol className="first-run-steps">
        {STEPS.map(({ name }, index) => (
          <li
            key={name}
            data-reached={index <= step ? '' : undefined}
            aria-current={index === step ? 'step' : undefined}
          >
            {settings.sections[name].short}
          </li>
        ))}
      </ol>
      {toRetype.length > 0 && (
        <Notice tone="warning">
          {text.retype}{' '}
          {toRetype
            .map(({ section: { name }, fields }) => {
              const labels = fields.map((field) => settings.fields[field.name].label);
              return `${settings.sections[name].short} (${labels.join(', ')})`;
            })
            .join(', ')}
          .
        </Notice>
      )}
      <form id="step" onSubmit={onSubmit(() => next(form))}>
        <SectionCard key={section.name} section={section} form={form} />
      </form>
      <ProblemNotice problem={problem} />
      <div className="row first-run-ways">
        {step > 0 ? (
          <Button onPress={() => setStep(step - 1)}>{back}</Button>
        ) : (
          <div className="row">
            <Button icon={Link} onPress={onJoin}>
              {join}
            </Button>
            <FileButton
              label={text.restore}
              icon={ArchiveRestore}
              accept=".guichet"
              onFile={(file) => run(() => restore(file))}
            />
          </div>
        )}
        <Button type="submit" form="step" tone="primary">
          {last ? text.finish : text.next}
        </Button>
      </div>
      {working && <Working label={label} share={sent} />}
    </main>
  );
}
