import { type ReactNode, useEffect, useState } from 'react';
import { create } from 'zustand';
import type { Result } from '../../../shared/contract/commands.ts';
import type { Unheard } from '../../../shared/contract/overview.ts';
import { useAnswer } from '../../core/use-answer.ts';
import { useMoment, useTexts } from '../../text/use-text.ts';
import { Select } from '../../ui/fields.tsx';
import { Spinner } from '../../ui/spinner.tsx';

// What the screens that show a whole site have in common.

/** A hub that answers at once must not make the screen flicker. */
const NOTICEABLE_MS = 300;

/** The terminal that the office's pages show, or null for the whole site. It is one choice for them all. */
export const useChosenTerminal = create<{ terminal: string | null }>(() => ({ terminal: null }));

/** The terminals that sell. There are none to choose from unless the site has several. */
export function useTerminals(): Result<'overview.terminals'> {
  const answer = useAnswer('overview.terminals', {}, { aside: true });
  return answer?.ok ? answer.value : [];
}

interface ChoiceProps {
  value: string | null;
  /** For what can only be shown one terminal at a time. A null value is then this terminal. */
  oneOnly?: boolean;
  onChange(terminal: string | null): void;
}

export function TerminalChoice({ value, oneOnly = false, onChange }: ChoiceProps): ReactNode {
  const text = useTexts().overview;
  const terminals = useTerminals();
  if (terminals.length === 0) return null;
  const options = terminals.map(({ id, name, own }) => [
    own && oneOnly ? '' : id,
    own ? text.own(name) : name,
  ]);
  return (
    <Select
      label={text.terminal}
      value={value ?? ''}
      names={Object.fromEntries(oneOnly ? options : [['', text.all], ...options])}
      onChange={(chosen) => onChange(chosen || null)}
    />
  );
}

export function OfficeTerminalChoice(): ReactNode {
  const { terminal } = useChosenTerminal();
  return (
    <TerminalChoice
      value={terminal}
      onChange={(chosen) => useChosenTerminal.setState({ terminal: chosen })}
    />
  );
}

/** Says what is awaited, once the wait can be noticed. Show it for as long as an answer is due. */
export function AskingSite(): ReactNode {
  const [noticed, setNoticed] = useState(false);
  useEffect(() => {
    const timer = setTimeout(setNoticed, NOTICEABLE_MS, true);
    return () => clearTimeout(timer);
  }, []);
  return noticed && <Wait />;
}

function Wait(): ReactNode {
  const text = useTexts().overview;
  return (
    useTerminals().length > 0 && (
      <p className="row muted" role="status">
        <Spinner size={20} /> {text.asking}
      </p>
    )
  );
}

export function useLastSeen(): (terminal: Unheard) => string {
  const [text, moment] = [useTexts().overview, useMoment()];
  return ({ lastSeenAt }) => (lastSeenAt === null ? text.neverSeen : text.lastSeen(moment(lastSeenAt)));
}

/** Names terminals, each with the last time that the hub heard from it. */
export function useUnheard(): (terminals: Unheard[]) => string {
  const lastSeen = useLastSeen();
  return (terminals) => terminals.map((terminal) => `${terminal.name} (${lastSeen(terminal)})`).join(', ');
}
