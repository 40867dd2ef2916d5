import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import type { TerminalLine } from '../../../shared/contract/site-page.ts';
import type { SiteView } from '../../../shared/contract/site-view.ts';
import { type Texts, wordingOf } from '../../../shared/language.ts';
import { useMoment, useTexts } from '../../text/use-text.ts';
import { Badge } from '../../ui/badge.tsx';
import { Notice } from '../../ui/notice.tsx';
import { RowText } from '../parts/parts.tsx';

interface Props {
  site: SiteView;
  /** Undefined until the hub has been asked, and null if it did not answer. */
  lines: TerminalLine[] | null | undefined;
  onChoose: ((id: string) => void) | undefined;
}

export function Terminals({ site, lines, onChoose }: Props): ReactNode {
  const text = useTexts().sitePage;
  if (!lines || lines.length === 0)
    return (
      <>
        {lines === null && site.cutOff?.cause.code !== 'site-retired' && (
          <Notice tone="warning">{text.unheard}</Notice>
        )}
        <ul className="rows">
          {site.terminals.map(({ id, name, duty, status }) => (
            <li key={id}>
              <RowText
                title={name}
                facts={[
                  text.duties[duty],
                  id === site.id && text.line.here,
                  status !== 'active' && text.line.states[status],
                ]}
              />
            </li>
          ))}
        </ul>
      </>
    );

  return (
    <ul className="rows">
      {lines.map((line) => {
        const summary = <Summary line={line} isHere={line.id === site.id} />;
        return (
          <li key={line.id}>
            {onChoose ? (
              <button type="button" onClick={() => onChoose(line.id)}>
                {summary}
                <ChevronRight size={20} />
              </button>
            ) : (
              summary
            )}
          </li>
        );
      })}
    </ul>
  );
}

/** Below this, a difference between two clocks moves no sale to another minute that anyone would notice. */
const DRIFT_SHOWN_MS = 60_000;
const WELL_PRINTERS = ['absent', 'checking', 'ready'];

function driftOf(driftMs: number, text: Texts['sitePage']['line']): string | null {
  if (Math.abs(driftMs) < DRIFT_SHOWN_MS) return null;
  const minutes = Math.round(Math.abs(driftMs) / 60_000);
  const hours = Math.round(minutes / 60);
  const span =
    minutes < 120 ? `${minutes} min` : hours < 48 ? `${hours} h` : text.days(Math.round(hours / 24));
  return driftMs > 0 ? text.ahead(span) : text.behind(span);
}

/** What is well is said quietly, and each fault has a badge. */
function Summary({ line, isHere }: { line: TerminalLine; isHere: boolean }): ReactNode {
  const { sitePage, till, merchantMail } = useTexts();
  const text = sitePage.line;
  const moment = useMoment();
  const { name, duty, status, home, presence, lastSeenAt, version, printer, outage, backlog, driftMs } = line;
  const state = status === 'active' ? presence : status;
  const isHeard = state === 'online' || state === 'silent';
  const paper = isHeard && printer && text.printer(wordingOf(till.status.printerStates, printer) ?? printer);
  const isPrinterWell = WELL_PRINTERS.includes(printer ?? 'absent');
  const drift = driftOf(driftMs, text);
  const faults = [
    !isPrinterWell && paper,
    isHeard && outage && text.outage(wordingOf(merchantMail.outages, outage) ?? outage),
    backlog > 0 && text.backlog(backlog),
    status === 'active' && drift,
  ].filter((fault) => typeof fault === 'string');
  const facts = [
    sitePage.duties[duty],
    isHere && text.here,
    home && text.home,
    lastSeenAt !== null && text.seen(moment(lastSeenAt)),
    version && text.version(version),
    printer === 'ready' && paper,
    state === 'online' && backlog === 0 && text.upToDate,
    state === 'online' && !drift && text.onTime,
  ];
  return (
    <>
      <RowText title={name} facts={facts}>
        {faults.length > 0 && (
          <span className="terminal-faults">
            {faults.map((fault) => (
              <Badge key={fault} tone="warning">
                {fault}
              </Badge>
            ))}
          </span>
        )}
      </RowText>
      <Badge tone={state === 'online' ? 'success' : state === 'silent' ? 'warning' : undefined}>
        {text.states[state]}
      </Badge>
    </>
  );
}
