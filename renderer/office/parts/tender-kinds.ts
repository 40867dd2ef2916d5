import type { TerminalView } from '../../../shared/contract/views.ts';

/** Whether a list offers this choice. Two kinds of tender stay out of sight until their feature is on. */
export function isInSight(choice: string, { methods, features }: TerminalView): boolean {
  if (choice === 'balance') return methods.includes(choice);
  return choice !== 'own' || features.includes('tenders');
}
