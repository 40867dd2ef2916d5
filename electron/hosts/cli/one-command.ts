import { explainProblem } from '../../../shared/messages/refusals.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { type App, createApp } from '../../app/app.ts';
import { foundSite, needsHub } from '../../app/home-hub.ts';
import type { DataFolder } from '../../office/set-up/data-folder.ts';
import { dueSettings, takeSiteSettings } from '../../office/site/take-settings.ts';
import { errorMessage } from '../../platform/system/setup-error.ts';
import type { SiteLink } from '../../site/link.ts';
import type { Invocation } from './invocation.ts';

export function causeOf(error: unknown): string {
  return error instanceof Refusal ? explainProblem(error.problem, 'en') : errorMessage(error);
}

type CommandDuty = 'command' | 'printing-command';

export interface Started {
  app: App;
  /** Why the exchange with the hub failed, if it did. */
  error: string | undefined;
  /** What was exchanged before the app was built again on the site's settings. */
  earlier: SiteLink['counts'];
}

/** Starts a terminal for one command. A paired one first exchanges with its hub, and takes the site's settings. */
export async function startInStep(
  invocation: Invocation,
  folder: DataFolder,
  { duty = 'command', patienceMs }: { duty?: CommandDuty; patienceMs?: number | undefined } = {},
): Promise<Started> {
  const exchange = async ({ site }: App): Promise<string | undefined> =>
    site?.sync(patienceMs).then(() => undefined, causeOf);
  if (needsHub(folder))
    await foundSite(folder, invocation.platform.keychain).catch((cause) =>
      invocation.progress(`Warning: the hub cannot be opened. ${causeOf(cause)}`),
    );
  const first = createApp(folder, { duty });
  const error = await exchange(first);
  const { setup, problem } = dueSettings(folder);
  if (problem)
    invocation.progress(`Warning: some of the site’s settings wait. ${explainProblem(problem, 'en')}`);
  if (!setup) return { app: first, error, earlier: { sent: 0, received: 0 } };
  await first.close();
  await takeSiteSettings(folder, invocation.platform.keychain);
  const app = createApp(folder, { duty });
  return {
    app,
    error: error ?? (await exchange(app)),
    earlier: first.site?.counts ?? { sent: 0, received: 0 },
  };
}

/** Runs a terminal for the length of one command. A paired one exchanges with its hub before and after, if it answers. */
export async function withApp<Result>(
  invocation: Invocation,
  folder: DataFolder,
  work: (app: App) => Promise<Result>,
  duty: CommandDuty = 'command',
): Promise<Result> {
  const { app, error } = await startInStep(invocation, folder, { duty });
  if (error) invocation.progress(`Warning: ${error}`);
  try {
    return await work(app);
  } finally {
    // A hub that was silent a moment ago is not waited for twice.
    if (!error && app.site?.state().fault === null)
      await app.site.sync().catch((cause) => invocation.progress(`Warning: ${causeOf(cause)}`));
    await app.close();
  }
}
