import { useEffect, useState } from 'react';
import type { Reply } from '../../shared/contract/bridge.ts';
import type { CommandName, Input, Result } from '../../shared/contract/commands.ts';
import { ask } from './connection.ts';

/** The core's latest answer to a question, asked again whenever the question or its `edition` changes. Null until the first. */
export function useAnswer<Name extends CommandName>(
  name: Name,
  input: Input<Name>,
  { pauseMs = 0, edition = '' }: { pauseMs?: number; edition?: string | number } = {},
): Reply<Result<Name>> | null {
  const [reply, setReply] = useState<Reply<Result<Name>> | null>(null);
  const question = JSON.stringify({ input, edition });
  useEffect(() => {
    const timer = setTimeout(() => ask(name, JSON.parse(question).input).then(setReply), pauseMs);
    return () => clearTimeout(timer);
  }, [name, question, pauseMs]);
  return reply;
}
