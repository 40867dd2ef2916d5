import { ChevronUp, Nfc } from 'lucide-react';
import type { ReactNode } from 'react';
import { BADGES } from '../badges.ts';
import { useCommands } from './connection.ts';
import { ProblemNotice } from './notice.tsx';

export function Badges(): ReactNode {
  const [problem, send] = useCommands();
  return (
    <details className="outages">
      <summary>
        <Nfc /> Badges et cartes
        <ChevronUp className="chevron" />
      </summary>
      <div className="controls">
        <p>Si une fenêtre de la caisse demande la carte, tapez-y son numéro.</p>
        <ProblemNotice problem={problem} />
        {Object.values(BADGES).map(({ name, code: text }) => (
          <button key={text} type="button" onClick={() => send({ type: 'presentPaper', text })}>
            Présenter : {name} <small>{text}</small>
          </button>
        ))}
      </div>
    </details>
  );
}
