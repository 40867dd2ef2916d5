import './outages.css';
import { ChevronUp, Unplug } from 'lucide-react';
import type { ReactNode } from 'react';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../clock.ts';
import type { OutageName } from '../panel/outages.ts';
import type { PanelView } from '../panel/view.ts';
import { useCommands } from './connection.ts';
import { ProblemNotice } from './notice.tsx';

const SWITCHES: [OutageName, string][] = [
  ['ancvDown', 'ANCV injoignable'],
  ['loseNextReply', 'Perdre la prochaine réponse'],
  ['lyraDown', 'Lyra injoignable'],
  ['terminalLinkLost', 'Couper la liaison du terminal'],
  ['paperOut', 'Plus de papier'],
  ['printerOff', 'Imprimante éteinte'],
  ['mailDown', 'Serveur d’e-mail en panne'],
];

/** Just past the beneficiary's 250 seconds, past the 4 hours for cancelling, then a day and a week. */
const JUMPS_MS = [5 * MINUTE_MS, 5 * HOUR_MS, DAY_MS, 7 * DAY_MS];

export function Outages({ view }: { view: PanelView }): ReactNode {
  const { activeOutages, awaitingCapture, clockShiftMs } = view;
  const [problem, send] = useCommands();
  const activeCount = activeOutages.length + (clockShiftMs > 0 ? 1 : 0);
  return (
    <details className="outages">
      <summary>
        <Unplug /> Pannes
        {activeCount > 0 && <span className="count">{activeCount} en cours</span>}
        <ChevronUp className="chevron" />
      </summary>
      <div className="controls">
        <ProblemNotice problem={problem} />
        {SWITCHES.map(([name, label]) => {
          const active = activeOutages.includes(name);
          return (
            <button
              key={name}
              type="button"
              role="switch"
              aria-checked={active}
              onClick={() => send({ type: 'setOutage', name, active: !active })}
            >
              {label}
            </button>
          );
        })}
        <button type="button" className="capture" onClick={() => send({ type: 'captureNow' })}>
          Faire la remise de nuit <span className="hint">{awaitingCapture} en attente</span>
        </button>
        <fieldset>
          <legend>Avancer l’horloge de l’ANCV et de Lyra</legend>
          <div className="pair">
            {JUMPS_MS.map((ms) => (
              <button key={ms} type="button" onClick={() => send({ type: 'advanceClock', ms })}>
                + {formatDuration(ms)}
              </button>
            ))}
          </div>
        </fieldset>
        {clockShiftMs > 0 && (
          <>
            <p className="hint">
              L’ANCV et Lyra avancent de {formatDuration(clockShiftMs)} : elles peuvent refuser un nouveau QR
              Code comme déjà expiré.
            </p>
            <button type="button" onClick={() => send({ type: 'resetClock' })}>
              Remettre à l’heure
            </button>
          </>
        )}
      </div>
    </details>
  );
}

function formatDuration(ms: number): string {
  const parts: [number, string][] = [
    [Math.floor(ms / DAY_MS), 'j'],
    [Math.floor((ms % DAY_MS) / HOUR_MS), 'h'],
    [Math.ceil((ms % HOUR_MS) / MINUTE_MS), 'min'],
  ];
  return parts.flatMap(([count, unit]) => (count > 0 ? `${count}\u00a0${unit}` : [])).join(' ');
}
