import { type ReactNode, useState } from 'react';
import { accepted, askAside, useView, useViewPart } from '../../core/connection.ts';
import { goTo, usePath } from '../../core/route.ts';
import { useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { EditProblem } from '../../ui/edit-problem.tsx';
import { Notice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { MissingKeys } from './missing-keys.tsx';
import { SectionCard } from './section-card.tsx';
import { availableIn, GATE_SECTIONS, hasFault, SECTIONS } from './sections.ts';
import { SwitchDialog } from './switch-dialog.tsx';
import { type Form, useForm } from './use-form.ts';

/** One form for every section: going live changes ANCV and Lyra together. */
export function SettingsPage(): ReactNode {
  const { settings: text, save } = useTexts().office;
  const site = useView('site');
  const form = useForm(useViewPart('editions', (editions) => editions.settings));
  const [, , asked] = usePath();
  const [saved, setSaved] = useState(false);
  const [switchingTo, setSwitchingTo] = useState<'live' | 'test' | null>(null);
  const { problem, working, run } = useSubmit();
  const { features } = useView('terminal');
  const { 'turnstile.on': turnstile, 'gate.otherReader': reader, 'gate.direction': way } = form?.values ?? {};
  const checksTickets = features.includes('zones') || turnstile === 'true' || !!reader || way === 'out';
  const unused = checksTickets ? [] : ['gate', 'turnstile'].filter((name) => name !== asked);
  const shown = SECTIONS.filter(({ name }) =>
    site?.duty === 'gate' ? GATE_SECTIONS.includes(name) : name !== 'manager' && !unused.includes(name),
  );
  const section = shown.find(({ name }) => name === asked) ?? shown[0];
  if (!form || !section) return null;
  const servesHub = site ? site.home : 'site.listen' in form.values;
  const hidden = servesHub ? form.unavailable : [...form.unavailable, 'site.listen'];

  async function keep(
    { values, revision: read, setFaults, reset }: Form,
    warned = false,
  ): Promise<undefined> {
    setSaved(false);
    const { switchesTo } = accepted(await askAside('settings.save', { form: values, read, onlyCheck: true }));
    if (switchesTo && !warned) return void setSwitchingTo(switchesTo);
    const { faults } = accepted(await askAside('settings.save', { form: values, read }));
    setFaults(faults);
    const faulty = shown.find((each) => hasFault(each, faults));
    if (faulty) goTo(`office/settings/${faulty.name}`);
    if (faults.length > 0) return;
    reset();
    setSaved(true);
  }

  return (
    <>
      <MissingKeys inSettings />
      <div className="row">
        {shown
          .filter(({ fields }) => availableIn(fields, hidden).length > 0)
          .map(({ name }) => (
            <Button
              key={name}
              aria-pressed={name === section.name}
              onPress={() => goTo(`office/settings/${name}`)}
            >
              {text.sections[name].short}
            </Button>
          ))}
      </div>
      <SectionCard key={section.name} section={section} form={form} />
      <div className="stack settings-bar">
        <EditProblem problem={problem} onReload={() => run(async () => void form.reset())} />
        {form.faults.length > 0 && <Notice tone="danger">{text.refused}</Notice>}
        {saved && !form.changed && <Notice tone="success">{text.saved}</Notice>}
        <div className="row">
          <Button tone="primary" disabled={!form.changed || working} onPress={() => run(() => keep(form))}>
            {save}
          </Button>
          {form.changed && (
            <Notice tone="warning" link={{ label: text.discard, onPress: form.reset }}>
              {text.unsaved}
            </Notice>
          )}
        </div>
      </div>
      {switchingTo && (
        <SwitchDialog
          to={switchingTo}
          onConfirm={() => {
            setSwitchingTo(null);
            run(() => keep(form, true));
          }}
          onClose={() => setSwitchingTo(null)}
        />
      )}
    </>
  );
}
