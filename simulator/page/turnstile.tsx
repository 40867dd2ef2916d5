import { DoorOpen, Footprints } from 'lucide-react';
import type { ReactNode } from 'react';
import type { PanelView } from '../panel/view.ts';
import { OWN_TERMINAL, useCommands } from './connection.ts';
import { ProblemNotice } from './notice.tsx';

/** The turnstile, beside the gate that works it. Its readers are shown the last ticket that was printed. */
export function Turnstile({ view: { turnstile, papers } }: { view: PanelView }): ReactNode {
  const [problem, send] = useCommands();
  if (!turnstile || turnstile.terminal !== OWN_TERMINAL) return null;
  const text = papers
    .flatMap(({ images }) => images)
    .find((image) => /^7[13]\d{50,}$/.test(image.text ?? ''))?.text;
  const present = (way: 'in' | 'out', label: string): ReactNode => (
    <button type="button" disabled={!text} onClick={() => text && send({ type: 'presentAtGate', text, way })}>
      {label}
    </button>
  );
  return (
    <section>
      <header>
        <h2>
          <DoorOpen /> Tourniquet
        </h2>
        <span className="hint">{turnstile.unlocked ? 'Déverrouillé' : 'Verrouillé'}</span>
      </header>
      <div className="terminal">
        <span className="hint">
          {text ? 'Présenter le dernier billet imprimé :' : 'Vendez d’abord un billet.'}
        </span>
        <div className="pair">
          {present('in', 'À l’entrée')}
          {present('out', 'À la sortie')}
        </div>
        <ProblemNotice problem={problem} />
        <div className="pair">
          <button
            type="button"
            disabled={!turnstile.unlocked}
            onClick={() => send({ type: 'walk', way: 'in' })}
          >
            <Footprints /> Entrer
          </button>
          <button type="button" onClick={() => send({ type: 'walk', way: 'out' })}>
            <Footprints /> Sortir
          </button>
        </div>
      </div>
    </section>
  );
}
