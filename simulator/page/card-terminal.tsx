import './card-terminal.css';
import { Check, CreditCard } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import type { Operation } from '../card-terminal/index.ts';
import type { PanelView } from '../panel/view.ts';
import { useCommands } from './connection.ts';
import { formatEuros } from './euros.ts';
import { ProblemNotice } from './notice.tsx';

const FRANCS = new Intl.NumberFormat('fr-FR', { style: 'currency', currency: 'XPF' });

export function CardTerminal({ view: { cardRequest } }: { view: PanelView }): ReactNode {
  return (
    <section>
      <header>
        <h2>
          <CreditCard /> Terminal de paiement
        </h2>
        {!cardRequest && <span className="hint">Au repos</span>}
      </header>
      {cardRequest && <CardRequest request={cardRequest} />}
    </section>
  );
}

function CardRequest({ request: { kind, amount, currency } }: { request: Operation }): ReactNode {
  const [problem, send] = useCommands();
  const frame = useRef<HTMLDivElement>(null);
  // A payment page left open on the phone would push the terminal out of sight.
  useEffect(() => {
    frame.current?.scrollIntoView({ block: 'nearest' });
  }, []);

  return (
    <div className="terminal" ref={frame}>
      <p role="status">
        {kind === 'debit' ? 'Débit' : 'Remboursement'}
        <strong>{currency === '978' ? formatEuros(amount) : FRANCS.format(amount)}</strong>
      </p>
      <ProblemNotice problem={problem} />
      <button
        type="button"
        className="primary"
        onClick={() => send({ type: 'answerCard', answer: 'accept' })}
      >
        <Check /> Carte acceptée
      </button>
      <div className="pair">
        <button type="button" onClick={() => send({ type: 'answerCard', answer: 'refuse' })}>
          Carte refusée
        </button>
        <button type="button" onClick={() => send({ type: 'answerCard', answer: 'pressRed' })}>
          Touche rouge
        </button>
      </div>
    </div>
  );
}
