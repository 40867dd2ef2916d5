import { PlugZap } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { TestedPart, Trial } from '../../../shared/contract/settings-form.ts';
import { TEXTS } from '../../../shared/language.ts';
import { explainFailure } from '../../../shared/messages/deliveries.ts';
import { explainPayment } from '../../../shared/messages/payment.ts';
import { explainFetchFault } from '../../../shared/messages/payouts.ts';
import { scanAsShown } from '../../../shared/scan/read-scan.ts';
import { accepted, askAside, useConnection } from '../../core/connection.ts';
import { listenForScans } from '../../core/keyboard-scanner.ts';
import { useLanguage, useText, useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Notice, ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { Working } from '../parts/parts.tsx';
import type { Form } from './use-form.ts';

export function TestButton({ part, form }: { part: TestedPart; form: Form }): ReactNode {
  const text = useTexts().office.settings.test;
  const { walkNow } = useTexts().gates.settings;
  const [last, setLast] = useState<{ trial: Trial; of: string } | null>(null);
  const { problem, working, run } = useSubmit();
  const typed = JSON.stringify(form.values);
  async function test(): Promise<undefined> {
    setLast(null);
    const trial = accepted(await askAside('settings.test', { part, form: form.values }));
    form.setFaults(trial.kind === 'faults' ? trial.faults : []);
    setLast({ trial, of: typed });
  }
  const row = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (last) row.current?.scrollIntoView({ block: 'center' });
  }, [last]);
  return (
    <div ref={row} className="settings-test">
      <Button icon={PlugZap} onPress={() => run(test)}>
        {text.action}
      </Button>
      {working && (
        <Working label={part === 'scanner' ? text.scanNow : part === 'turnstile' ? walkNow : text.working} />
      )}
      <ProblemNotice problem={problem} />
      {/* An answer says nothing of what was typed after it. */}
      {last?.of === typed && <Finding trial={last.trial} form={form} />}
    </div>
  );
}

const TURNSTILE_TONES = {
  down: 'danger',
  unwalked: 'warning',
  pulsed: 'success',
  walked: 'success',
} as const;

function Finding({ trial, form }: { trial: Trial; form: Form }): ReactNode {
  const text = useTexts().office.settings.test;
  const { status } = useText();
  const { gates } = useTexts();
  const language = useLanguage();
  switch (trial.kind) {
    case 'faults':
      return null;
    case 'ancv':
      return <Notice tone="success">{text.ancv(trial.name)}</Notice>;
    case 'journals': {
      const { fingerprint, pinned, folders, files } = trial;
      const pin = { label: text.pin, onPress: () => form.set('journals.hostKey', fingerprint) };
      return (
        <Notice tone={pinned && folders > 0 ? 'success' : 'warning'} link={!pinned && pin}>
          {folders > 0 ? text.journals(files) : text.noFolders}{' '}
          {pinned ? text.pinned : text.unpinned(fingerprint)}
        </Notice>
      );
    }
    case 'journals-down':
      return <Notice tone="danger">{explainFetchFault(trial.fault, language)}</Notice>;
    case 'turnstile':
      return <Notice tone={TURNSTILE_TONES[trial.found]}>{gates.settings[trial.found]}</Notice>;
    case 'mail':
      return <Notice tone="success">{text.mail(trial.to)}</Notice>;
    case 'mail-down':
      return <Notice tone="danger">{explainFailure(trial.failure, language)}</Notice>;
    case 'scan':
      return <Notice tone="success">{text.scan(trial.text)}</Notice>;
    case 'down':
      return (
        <Notice tone="danger">
          {explainPayment(trial.cause, language)} <small>{trial.cause}</small>
        </Notice>
      );
    case 'printer':
      return <Notice tone="danger">{text.printer(status.printerStates[trial.state])}</Notice>;
    case 'printer-queue':
      return (
        <Notice tone="danger">
          {text[trial.kind]} <small lang="en">({trial.cause})</small>
        </Notice>
      );
    case 'lyra':
    case 'terminal':
    case 'printed':
      return <Notice tone="success">{text[trial.kind]}</Notice>;
    case 'ancv-unchecked':
      return <Notice tone="warning">{TEXTS[language].ancv.shopUnchecked}</Notice>;
    case 'lyra-untried':
    case 'scanner-listening':
    case 'scanner-silent':
    case 'scanner-closed':
      return <Notice tone="warning">{text[trial.kind]}</Notice>;
  }
}

/** A running terminal passes on each scan. Before the first run is over, only this page can hear a keyboard scanner. */
export function LastScan(): ReactNode {
  const text = useTexts().office.settings.test;
  const passedOn = useConnection(({ views }) => views?.scan?.text);
  const firstRun = useConnection(({ views }) => views?.firstRun);
  const [heard, setHeard] = useState<string>();
  useEffect(() => (firstRun ? listenForScans((raw) => setHeard(scanAsShown(raw))) : undefined), [firstRun]);
  const scan = heard ?? passedOn;
  return scan === undefined ? (
    <p>
      <strong>{text.scanNow}</strong>
    </p>
  ) : (
    <Notice tone="success">{text.scan(scan)}</Notice>
  );
}
