import { type ReactNode, useEffect, useRef, useState } from 'react';
import { scanAsShown } from '../../../shared/scan/read-scan.ts';
import { accepted, askAside } from '../../core/connection.ts';
import { listenForScans } from '../../core/keyboard-scanner.ts';
import { CodeForm, type CodeTaker, type FoundSite } from '../../site/code-form.tsx';
import { useLanguage, useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { TextField } from '../../ui/fields.tsx';
import { Notice, ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { Card, OtherLanguage } from '../parts/parts.tsx';
import { SectionCard } from './section-card.tsx';
import { availableIn, GATE_SECTIONS, SECTIONS } from './sections.ts';
import { type Form, useForm } from './use-form.ts';
import { dropDraft } from './wizard-draft.ts';

/** The first run of a terminal that joins a site: a code, then its name and its devices. The site gives the rest. */
export function JoinWizard({ onBack }: { onBack(): void }): ReactNode {
  const { sitePage, till } = useTexts();
  const [found, setFound] = useState<FoundSite | null>(null);
  const form = useForm();
  const taker = useRef<CodeTaker>(null);
  useEffect(
    () => (found ? undefined : listenForScans((text) => taker.current?.take(scanAsShown(text)))),
    [found],
  );

  return (
    <main className="first-run">
      <header>
        <h1>{sitePage.join}</h1>
        <OtherLanguage />
      </header>
      {found && form ? (
        <OwnSettings site={found} blank={form} onBack={() => setFound(null)} />
      ) : (
        <>
          <Card>
            <CodeForm ref={taker} onFound={setFound} />
          </Card>
          <div className="row">
            <Button onPress={onBack}>{till.back}</Button>
          </div>
        </>
      )}
    </main>
  );
}

function freeName(stem: string, taken: string[]): string {
  for (let number = 1; ; number++) if (!taken.includes(`${stem}-${number}`)) return `${stem}-${number}`;
}

function OwnSettings({ site, blank, onBack }: { site: FoundSite; blank: Form; onBack(): void }): ReactNode {
  const { sitePage, till, office, gates } = useTexts();
  const text = sitePage.joining;
  const language = useLanguage();
  const { code, name, duty, replaces, terminalIds } = site;
  const [terminalId, setTerminalId] = useState(() => freeName(text.names[duty], terminalIds));
  const { problem, working, onSubmit } = useSubmit();
  const opensLocked =
    (duty === 'kiosk' || duty === 'gate') && !blank.unavailable.includes('computer.startup');
  const form = {
    ...blank,
    values: { ...(opensLocked && { 'computer.startup': duty }), ...blank.values },
  };
  const wanted: string[] =
    duty === 'gate' ? GATE_SECTIONS : ['cardTerminal', 'printer', 'scanner', 'computer'];
  const sections = SECTIONS.filter((section) => wanted.includes(section.name))
    // A picture is kept in the database, which does not exist yet.
    .map((section) => ({ ...section, fields: section.fields.filter(({ kind }) => kind !== 'logo') }))
    .filter(({ fields }) => availableIn(fields, form.unavailable).length > 0);

  async function join(): Promise<undefined> {
    const { faults } = accepted(
      await askAside('site.join', { code, form: { ...form.values, terminalId, language } }),
    );
    form.setFaults(faults);
    if (faults.length === 0) dropDraft();
  }

  return (
    <>
      <form id="own" className="stack" onSubmit={onSubmit(join)}>
        <Card title={text.found(name, sitePage.duties[duty])} advice={text.fromSite}>
          {replaces ? (
            <p>{text.becomes(replaces)}</p>
          ) : (
            <div className="fields">
              <div className="setting" data-fault={form.faults.includes('terminalId') ? '' : undefined}>
                <TextField
                  required
                  label={sitePage.terminal.name}
                  maxLength={50}
                  value={terminalId}
                  onChange={setTerminalId}
                />
                <small>{text.nameHint}</small>
              </div>
            </div>
          )}
          {duty === 'kiosk' && <p>{text.asKiosk}</p>}
          {duty === 'gate' && <p>{gates.settings.asGate}</p>}
        </Card>
        {sections.map((section) => (
          <SectionCard key={section.name} section={section} form={form} />
        ))}
      </form>
      <div className="stack first-run-ways">
        <ProblemNotice problem={problem} />
        {form.faults.length > 0 && <Notice tone="danger">{office.settings.refused}</Notice>}
        <div className="row first-run-ways">
          <Button disabled={working} onPress={onBack}>
            {till.back}
          </Button>
          <Button type="submit" form="own" tone="primary" disabled={working}>
            {working ? text.working : text.action(name)}
          </Button>
        </div>
      </div>
    </>
  );
}
