/** Something about the machine or the data folder that a person must fix. The message says what. */
export class SetupError extends Error {
  override readonly name: string = 'SetupError';
}

export function errorCode(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

export function errorMessage(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
