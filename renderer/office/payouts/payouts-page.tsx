import './payouts.css';
import { CloudDownload, Download, FileUp, Settings } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { explainFetchFault, explainJournalFault, explainPinning } from '../../../shared/messages/payouts.ts';
import type { FetchReport, FileOutcome, Reconciliation } from '../../../shared/payouts.ts';
import { accepted, askAside, useView } from '../../core/connection.ts';
import { goTo } from '../../core/route.ts';
import { useAnswer } from '../../core/use-answer.ts';
import { useLanguage, useMoment, useMoney, useTexts } from '../../text/use-text.ts';
import { useUnheard } from '../../till/parts/terminals.tsx';
import { Button } from '../../ui/button.tsx';
import { Notice, ProblemNotice } from '../../ui/notice.tsx';
import { useSubmit } from '../../ui/use-submit.ts';
import { download } from '../parts/files.ts';
import { Card, FileButton, KeyFigures, Working } from '../parts/parts.tsx';
import { Discrepancies } from './discrepancies.tsx';
import { DropZone } from './drop-zone.tsx';
import { Files, SetApart } from './journals.tsx';
import { sendJournals } from './send-journals.ts';
import { Owed, Slips } from './tables.tsx';

/** What the last fetch or import made from this page brought. */
interface Arrival {
  imported: number;
  outcomes: FileOutcome[];
}

export function PayoutsPage(): ReactNode {
  const { payouts: text, working: busy } = useTexts().office;
  const { fetches, edition } = useView('payouts');
  const [changes, setChanges] = useState(0);
  const answer = useAnswer('payouts.read', {}, { edition: `${edition} ${changes}`, aside: true });
  const result = answer?.ok ? answer.value : null;
  const [arrival, setArrival] = useState<Arrival | null>(null);
  const [label, setLabel] = useState('');
  const { problem, working, run } = useSubmit();

  function start(doing: string, work: () => Promise<Arrival | undefined>): void {
    run(async () => {
      setLabel(doing);
      setArrival(null);
      setArrival((await work()) ?? null);
      return undefined;
    });
  }
  const fetchNow = (): void =>
    start(text.fetching, async () => {
      const { fault, imported } = accepted(await askAside('payouts.fetch', {}));
      return fault ? undefined : { imported, outcomes: [] };
    });
  const importFiles = (files: File[]): void =>
    start(text.importing, async () => {
      const outcomes = await sendJournals(files);
      return { imported: outcomes.filter(({ status }) => status === 'imported').length, outcomes };
    });

  return (
    <DropZone label={text.drop} onFiles={importFiles}>
      <div className="row">
        {fetches ? (
          <Button icon={CloudDownload} disabled={working} onPress={fetchNow}>
            {text.fetch}
          </Button>
        ) : (
          <Button icon={Settings} onPress={() => goTo('office/settings/journals')}>
            {text.setUp}
          </Button>
        )}
        <FileButton label={text.import} icon={FileUp} accept=".csv,.txt" onFiles={importFiles} />
        <Button
          icon={Download}
          disabled={working}
          onPress={() => start(busy, () => download(askAside('payouts.export', {})))}
        >
          {text.export}
        </Button>
      </div>
      {(working || !answer) && <Working label={working ? label : text.reading} />}
      <ProblemNotice problem={problem ?? (answer && !answer.ok ? answer.problem : null)} />
      {arrival && <Arrived {...arrival} />}
      {result?.site && <SiteCovered {...result.site} />}
      {result?.lastFetch && <LastFetch {...result.lastFetch} />}
      {result && <Results result={result} onChange={() => setChanges((count) => count + 1)} />}
    </DropZone>
  );
}

function SiteCovered({ cutOff, unheard }: NonNullable<Reconciliation['site']>): ReactNode {
  const text = useTexts().overview.payouts;
  const named = useUnheard();
  if (cutOff) return <Notice tone="warning">{text.cutOff}</Notice>;
  return unheard.length > 0 ? (
    <Notice tone="warning">{text.unheard(named(unheard))}</Notice>
  ) : (
    <p className="muted">{text.wholeSite}</p>
  );
}

function Refused({ outcomes }: { outcomes: FileOutcome[] }): ReactNode {
  const language = useLanguage();
  const sentences = outcomes.flatMap((each) =>
    each.status === 'refused' ? [explainJournalFault(each.name, each.fault, language)] : [],
  );
  return (
    sentences.length > 0 && (
      <Notice tone="danger">
        {[...new Set(sentences)].map((sentence) => (
          <p key={sentence}>{sentence}</p>
        ))}
      </Notice>
    )
  );
}

function Arrived({ imported, outcomes }: Arrival): ReactNode {
  const text = useTexts().office.payouts;
  const known = outcomes.filter(({ status }) => status === 'known').length;
  const allRefused = outcomes.length > 0 && imported + known === 0;
  return (
    <>
      {!allRefused && (
        <Notice tone="success">
          {text.imported(imported)} {known > 0 && text.known(known)}
        </Notice>
      )}
      <Refused outcomes={outcomes} />
    </>
  );
}

function LastFetch({ at, fault, pinned, refused }: FetchReport): ReactNode {
  const { payouts: text, pages } = useTexts().office;
  const [moment, language] = [useMoment(), useLanguage()];
  const settings = { label: pages.settings, onPress: () => goTo('office/settings/journals') };
  return (
    <>
      {fault && (
        <Notice tone="danger" link={settings}>
          {text.fetchFailed(moment(at))} {explainFetchFault(fault, language)}
        </Notice>
      )}
      {pinned && <Notice tone="warning">{explainPinning(pinned, language)}</Notice>}
      <Refused outcomes={refused} />
    </>
  );
}

function Results({ result, onChange }: { result: Reconciliation; onChange(): void }): ReactNode {
  const text = useTexts().office.payouts;
  const [money, moment] = [useMoney(), useMoment()];
  const { asOf, files, discrepancies, gross, fees, net, owed } = result;
  if (files.count === 0 && discrepancies.count === 0)
    return (
      <>
        <Card>
          <p className="empty">{text.empty}</p>
        </Card>
        <Owed {...result} />
      </>
    );
  return (
    <>
      <Discrepancies {...result} onChange={onChange} />
      {asOf !== null && <p className="muted">{text.asOf(moment(asOf))}</p>}
      <KeyFigures
        figures={[
          [text.paid, money(gross)],
          [text.fees, money(fees)],
          [text.received, money(net)],
          [text.owed.title, money(owed.amount)],
        ]}
      />
      <Slips {...result} />
      <div className="cards">
        <Owed {...result} />
        <SetApart {...result} />
      </div>
      <Files {...result} />
    </>
  );
}
