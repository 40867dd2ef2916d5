import type { Problem } from '../../shared/refusal.ts';

/** Something about the machine or the data folder that a person must fix. The message says what. */
export class SetupError extends Error {
  override readonly name: string = 'SetupError';
  /** The same, for a screen, which words it in its own language. */
  readonly problem: Problem | undefined;

  constructor(message: string, options?: ErrorOptions & { problem?: Problem | undefined }) {
    super(message, options);
    this.problem = options?.problem;
  }
}

export function errorCode(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

export function errorMessage(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
