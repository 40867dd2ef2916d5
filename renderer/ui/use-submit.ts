import { type SubmitEvent, useRef, useState } from 'react';
import type { Reply } from '../../shared/contract/bridge.ts';
import { type Problem, Refusal } from '../../shared/refusal.ts';

/** May throw a Refusal, for something typed that cannot be read. */
type Work = () => Promise<Reply>;

interface Submission {
  /** Shown in the form itself, where what was typed can be mended. */
  problem: Problem | null;
  run(work: Work): void;
  onSubmit(work: Work): (event: SubmitEvent) => void;
}

export function useSubmit(onDone?: () => void): Submission {
  const [problem, setProblem] = useState<Problem | null>(null);
  const busy = useRef(false);

  async function run(work: Work): Promise<void> {
    if (busy.current) return;
    busy.current = true;
    try {
      const reply = await work();
      setProblem(reply.ok ? null : reply.problem);
      if (reply.ok) onDone?.();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      setProblem(error.problem);
    } finally {
      busy.current = false;
    }
  }

  return {
    problem,
    run,
    onSubmit: (work) => (event) => {
      event.preventDefault();
      void run(work);
    },
  };
}
