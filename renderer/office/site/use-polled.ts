import { useEffect, useState } from 'react';
import type { CommandName, Input, Result } from '../../../shared/contract/commands.ts';
import { askAside } from '../../core/connection.ts';

const PAUSE_MS = 2000;

/** The latest answer to a question that only the hub can answer. A slow hub is never asked twice at once. */
export function usePolled<Name extends CommandName>(
  name: Name,
  input: Input<Name>,
  edition = '',
): Result<Name> | null {
  const [answer, setAnswer] = useState<Result<Name> | null>(null);
  const question = JSON.stringify({ input, edition });
  useEffect(() => {
    let wanted = true;
    let timer = setTimeout(poll);
    async function poll(): Promise<void> {
      const reply = await askAside(name, JSON.parse(question).input);
      if (!wanted) return;
      if (reply.ok) setAnswer(reply.value);
      timer = setTimeout(poll, PAUSE_MS);
    }
    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [name, question]);
  return answer;
}
