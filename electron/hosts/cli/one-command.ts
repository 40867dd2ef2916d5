import { explainProblem } from '../../../shared/messages/refusals.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { type App, createApp } from '../../app/app.ts';
import type { DataFolder } from '../../office/set-up/data-folder.ts';
import { errorMessage } from '../../platform/system/setup-error.ts';
import type { Invocation } from './invocation.ts';

export function causeOf(error: unknown): string {
  return error instanceof Refusal ? explainProblem(error.problem, 'en') : errorMessage(error);
}

/** Runs a terminal for the length of one command. A paired one exchanges with its hub before and after, if it answers. */
export async function withApp<Result>(
  invocation: Invocation,
  folder: DataFolder,
  work: (app: App) => Promise<Result>,
  duty: 'command' | 'printing-command' = 'command',
): Promise<Result> {
  const app = createApp(folder, { duty });
  const exchange = async (): Promise<void> =>
    app.site?.sync().catch((error) => invocation.progress(`Warning: ${causeOf(error)}`));
  try {
    await exchange();
    return await work(app);
  } finally {
    // A hub that was silent a moment ago is not waited for twice.
    if (app.site?.state().fault === null) await exchange();
    await app.close();
  }
}
