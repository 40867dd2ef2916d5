import { breathe } from '../../platform/system/long-work.ts';

/** Lets strangers' requests through a few at a time, so that payments and notifications always find a turn between them. */
export interface WaitingLine {
  /** Resolves with null at once if too many are waiting. */
  enter<Result>(work: () => Result | Promise<Result>): Promise<Result | null>;
}

export function createLine(atOnce: number, waitingMax: number): WaitingLine {
  const waiting: (() => void)[] = [];
  let running = 0;
  return {
    async enter(work) {
      if (running < atOnce) running += 1;
      else if (waiting.length >= waitingMax) return null;
      else await new Promise<void>((resolve) => waiting.push(resolve));
      try {
        await breathe();
        return await work();
      } finally {
        const next = waiting.shift();
        if (next) next();
        else running -= 1;
      }
    },
  };
}
