import { type Language, TEXTS } from '../language.ts';
import type { Problem } from '../refusal.ts';

export function explainProblem({ code, detail }: Problem, language: Language): string {
  return TEXTS[language].refusals[code].replace('{}', () => detail);
}

/** Whether a manager's word can give the places that were refused. */
export function isForceable({ code }: Problem): boolean {
  return code === 'slot-full' || code === 'slot-cut-off' || code === 'slot-site-refilling';
}
