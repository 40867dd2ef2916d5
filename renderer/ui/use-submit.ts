import { type SubmitEvent, useRef, useState } from 'react';
import type { Reply } from '../../shared/contract/bridge.ts';
import { type Problem, Refusal } from '../../shared/refusal.ts';

/** May throw a Refusal, for something typed that cannot be read. */
export type Work = () => Promise<Reply | undefined>;

export interface Submission {
  /** Shown in the form itself, where what was typed can be mended. */
  problem: Problem | null;
  working: boolean;
  run(work: Work): void;
  onSubmit(work: Work): (event: SubmitEvent) => void;
}

export function useSubmit(onDone?: () => void): Submission {
  const [problem, setProblem] = useState<Problem | null>(null);
  const [working, setWorking] = useState(false);
  const busy = useRef(false);

  async function run(work: Work): Promise<void> {
    if (busy.current) return;
    busy.current = true;
    setWorking(true);
    try {
      const reply = (await work()) ?? { ok: true };
      setProblem(reply.ok ? null : reply.problem);
      if (reply.ok) onDone?.();
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      setProblem(error.problem);
    } finally {
      busy.current = false;
      setWorking(false);
    }
  }

  return {
    problem,
    working,
    run,
    onSubmit: (work) => (event) => {
      event.preventDefault();
      void run(work);
    },
  };
}
