import { DatabaseBackup, Download, ShieldCheck } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { JournalVerdict } from '../../../shared/contract/office.ts';
import { isoDay } from '../../../shared/moment.ts';
import { accepted, ask, askAside, useView } from '../../core/connection.ts';
import { goTo, usePath } from '../../core/route.ts';
import { useMoment, useTexts } from '../../text/use-text.ts';
import { Button } from '../../ui/button.tsx';
import { Select } from '../../ui/fields.tsx';
import { Notice, ProblemNotice } from '../../ui/notice.tsx';
import { type Submission, useSubmit } from '../../ui/use-submit.ts';
import { AcceptancePage } from '../acceptance/acceptance-page.tsx';
import { AcceptanceEntrance } from '../acceptance/entrance.tsx';
import { download } from '../parts/files.ts';
import { Card, Working } from '../parts/parts.tsx';
import { DamagedDatabase } from './damaged-database.tsx';
import { Update } from './update.tsx';

const YEARS_KEPT = 7;

export function DataPage(): ReactNode {
  const { damaged, hub } = useView('safety');
  const [, , asked] = usePath();
  if (asked === 'acceptance') return <AcceptancePage />;
  return (
    <>
      {(damaged || hub?.damaged) && <DamagedDatabase of={damaged ? 'terminal' : 'hub'} />}
      <div className="cards">
        <Update />
        <Backups />
        <HubBackups />
        <Journal />
        <Archive />
        <Support />
        <UnprotectedKeys />
        <AcceptanceEntrance />
      </div>
    </>
  );
}

function WorkStatus({ of: { working, problem } }: { of: Submission }): ReactNode {
  const text = useTexts().office;
  return working ? <Working label={text.working} /> : <ProblemNotice problem={problem} />;
}

function Backups(): ReactNode {
  const text = useTexts().office.data.backups;
  const moment = useMoment();
  const { backup, backupFault, damaged } = useView('safety');
  const work = useSubmit();
  const fault = backupFault === null ? null : ({ code: 'backup-failed', detail: backupFault } as const);
  return (
    <Card title={text.title} advice={text.advice}>
      {backup ? (
        <Notice tone={damaged ? 'warning' : 'success'}>
          {text.last(moment(backup.at))} <small>{backup.path}</small>
        </Notice>
      ) : (
        <p>{text.none}</p>
      )}
      <WorkStatus of={{ ...work, problem: fault ?? work.problem }} />
      <div className="row">
        <Button icon={DatabaseBackup} onPress={() => work.run(() => askAside('data.back-up', {}))}>
          {text.now}
        </Button>
        <Button onPress={() => goTo('office/settings/backups')}>{text.folder}</Button>
      </div>
    </Card>
  );
}

function HubBackups(): ReactNode {
  const { backups, hubBackups: text } = useTexts().office.data;
  const moment = useMoment();
  const { hub } = useView('safety');
  if (!hub) return null;
  const { at, fault, overdue } = hub;
  return (
    <Card title={text.title} advice={text.advice}>
      {at === null ? (
        <p>{backups.none}</p>
      ) : (
        <Notice tone={overdue || fault !== null ? 'warning' : 'success'}>
          {backups.last(moment(at))} {overdue && fault === null && text.overdue}
        </Notice>
      )}
      <ProblemNotice problem={fault === null ? null : { code: 'backup-failed', detail: fault }} />
    </Card>
  );
}

function Journal(): ReactNode {
  const text = useTexts().office.data.journal;
  const moment = useMoment();
  const { rolledBackAt } = useView('safety');
  const [verdict, setVerdict] = useState<JournalVerdict | null>(null);
  const work = useSubmit();
  async function verify(): Promise<undefined> {
    setVerdict(accepted(await askAside('data.verify', {})));
  }
  return (
    <Card title={text.title} advice={text.advice}>
      {rolledBackAt !== null && <Notice tone="danger">{text.rolledBack(moment(rolledBackAt))}</Notice>}
      {verdict && (
        <Notice tone={verdict.ok ? 'success' : 'danger'}>
          {verdict.ok ? text.intact(verdict.rows) : text.broken(verdict.firstBadRow)}
        </Notice>
      )}
      <WorkStatus of={work} />
      <div className="row">
        <Button icon={ShieldCheck} onPress={() => work.run(verify)}>
          {text.verify}
        </Button>
        {rolledBackAt !== null && (
          <Button tone="danger" onPress={() => work.run(() => ask('data.accept-rollback', {}))}>
            {text.accept}
          </Button>
        )}
      </div>
    </Card>
  );
}

function Archive(): ReactNode {
  const text = useTexts().office.data.archive;
  const thisYear = Number(isoDay(useView('day').today).slice(0, 4));
  const [year, setYear] = useState(thisYear);
  const work = useSubmit();
  const years = Array.from({ length: YEARS_KEPT }, (_, ago) => String(thisYear - ago));
  return (
    <Card title={text.title} advice={text.advice}>
      <WorkStatus of={work} />
      <div className="toolbar">
        <Select
          label={text.year}
          value={String(year)}
          names={Object.fromEntries(years.map((each) => [each, each]))}
          onChange={(chosen) => setYear(Number(chosen))}
        />
        <Button icon={Download} onPress={() => work.run(() => download(askAside('data.archive', { year })))}>
          {text.make}
        </Button>
      </div>
    </Card>
  );
}

/** The demo has no real key to protect. */
function UnprotectedKeys(): ReactNode {
  const text = useTexts().office.data.unprotectedKeys;
  const { keysProtected } = useView('safety');
  const isDemo = useView('terminal').simulatorUrl !== null;
  if (keysProtected || isDemo) return null;
  return <Card title={text.title} advice={text.advice} />;
}

function Support(): ReactNode {
  const text = useTexts().office.data.support;
  const work = useSubmit();
  return (
    <Card title={text.title} advice={text.advice}>
      <WorkStatus of={work} />
      <div className="row">
        <Button icon={Download} onPress={() => work.run(() => download(askAside('data.support-bundle', {})))}>
          {text.make}
        </Button>
      </div>
    </Card>
  );
}
