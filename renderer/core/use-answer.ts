import { useEffect, useState } from 'react';
import type { Reply } from '../../shared/contract/bridge.ts';
import type { CommandName, Input, Result } from '../../shared/contract/commands.ts';
import { ask, askAside } from './connection.ts';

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
  { pauseMs = 0, edition = '', aside = false }: Asking = {},
): Reply<Result<Name>> | null {
  const [reply, setReply] = useState<Reply<Result<Name>> | null>(null);
  const question = JSON.stringify({ input, edition });
  useEffect(() => {
    const timer = setTimeout(
      () => (aside ? askAside : ask)(name, JSON.parse(question).input).then(setReply),
      pauseMs,
    );
    return () => clearTimeout(timer);
  }, [name, question, pauseMs, aside]);
  return reply;
}
