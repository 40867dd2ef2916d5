import { useEffect, useRef, useState } from 'react';
import type { Reply } from '../../shared/contract/bridge.ts';
import type { CommandName, Input, Result } from '../../shared/contract/commands.ts';
import { ask, askAside, useIsCutOff } from './connection.ts';

const RETRY_MS = 1000;

interface Asking {
  pauseMs?: number;
  edition?: string | number;
  /** For an answer that takes long, and must not hold up a sale. */
  aside?: boolean;
}

/** The core's latest answer to a question, asked again whenever the question or its `edition` changes. Null until the first. */
export function useAnswer<Name extends CommandName>(
  name: Name,
  input: Input<Name>,
  asking: Asking = {},
): Reply<Result<Name>> | null {
  return useAsking(name, input, asking).reply;
}

/** The same, with whether that answer is still the one to an earlier question, as it can be when the hub is asked. */
export function useAsking<Name extends CommandName>(
  name: Name,
  input: Input<Name>,
  { pauseMs = 0, edition = '', aside = false }: Asking = {},
): { reply: Reply<Result<Name>> | null; waiting: boolean } {
  const [last, setLast] = useState<{ question: string; reply: Reply<Result<Name>> } | null>(null);
  const turns = useRef({ asked: 0, answered: 0 });
  const question = JSON.stringify({ input, edition });
  const [retries, setRetries] = useState(0);
  const isCutOff = useIsCutOff();
  // A question that could not reach the site is asked again once the link is back.
  useEffect(() => {
    if (isCutOff || !last || last.reply.ok || last.reply.problem.code !== 'site-cut-off') return;
    const timer = setTimeout(() => setRetries((count) => count + 1), RETRY_MS);
    return () => clearTimeout(timer);
  }, [isCutOff, last]);
  // biome-ignore lint/correctness/useExhaustiveDependencies: each retry asks the same question again.
  useEffect(() => {
    const timer = setTimeout(async () => {
      const turn = ++turns.current.asked;
      const reply = await (aside ? askAside : ask)(name, JSON.parse(question).input);
      // Answers that are asked for aside can overtake each other.
      if (turn < turns.current.answered) return;
      turns.current.answered = turn;
      setLast({ question, reply });
    }, pauseMs);
    return () => clearTimeout(timer);
  }, [name, question, pauseMs, aside, retries]);
  return { reply: last?.reply ?? null, waiting: last?.question !== question };
}
