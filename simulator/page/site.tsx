import { ChevronUp, Network } from 'lucide-react';
import type { ReactNode } from 'react';
import type { PanelView } from '../panel/view.ts';
import { OWN_TERMINAL, useCommands } from './connection.ts';
import { ProblemNotice } from './notice.tsx';
import './site.css';

/** The site's terminals: a link to each one's screens, and a switch that pulls its cable out. */
export function Site({ view: { terminals } }: { view: PanelView }): ReactNode {
  const [problem, send] = useCommands();
  const cutCount = terminals.filter(({ cut }) => cut).length;
  return (
    <details className="outages">
      <summary>
        <Network /> Le site : {terminals.length} terminaux
        {cutCount > 0 && <span className="count">{cutCount} hors réseau</span>}
        <ChevronUp className="chevron" />
      </summary>
      <div className="controls">
        <ProblemNotice problem={problem} />
        {terminals.map(({ id, name, url, cut }) => (
          <div key={id} className="controls site-terminal">
            {id === OWN_TERMINAL || !url ? (
              <strong>{name}</strong>
            ) : (
              <a href={url} target={id} onClick={() => send({ type: 'open', id })}>
                {name}
              </a>
            )}
            <button
              type="button"
              role="switch"
              aria-checked={cut}
              aria-label={`Couper du réseau : ${name}`}
              onClick={() => send({ type: 'setCable', id, cut: !cut })}
            >
              Couper du réseau
            </button>
          </div>
        ))}
      </div>
    </details>
  );
}
