import { Refusal } from '../../../shared/refusal.ts';
import type { Answered, Asked, Call } from '../../../shared/site/calls.ts';
import { askHub } from '../../app/site.ts';
import { openDataFolder } from '../../office/set-up/data-folder.ts';
import { SetupError } from '../../platform/system/setup-error.ts';
import { drawApiToken } from '../../platform/system/site-secrets.ts';
import { readMembership } from '../../site/membership.ts';
import { dataFolderOf, EXIT, type Exit, type Invocation, UsageError } from './invocation.ts';
import { causeOf } from './one-command.ts';

const NOT_SERVED =
  'The API is served by the hub. First run `guichet hub`, or set `site.listen` and start the till.';

/** The folder is only read, so these commands work beside a running terminal. */
async function ask<Name extends Call>(
  invocation: Invocation,
  name: Name,
  input: Asked<Name>,
): Promise<Answered<Name>> {
  using folder = await openDataFolder(dataFolderOf(invocation), 'read', invocation.platform.keychain);
  if (!readMembership(folder.store)) throw new SetupError(NOT_SERVED);
  return await askHub(folder, name, input).catch((error) => {
    const isFailure = error instanceof Refusal && error.problem.code !== 'bad-input';
    throw isFailure ? new SetupError(causeOf(error)) : error;
  });
}

export async function grant(invocation: Invocation, name: string): Promise<Exit> {
  const { token, id } = drawApiToken();
  const { urls } = await ask(invocation, 'api.access', {});
  await ask(invocation, 'api.grant', { id, name });
  invocation.progress(
    `This token is shown only once. It reads ${urls[0] ?? 'the API, once the hub is served'}.`,
  );
  invocation.report({ name: name.trim(), token, urls }, token);
  return EXIT.success;
}

export async function tokens(invocation: Invocation): Promise<Exit> {
  const listed = (await ask(invocation, 'api.access', {})).tokens.map(({ name, createdAt, by }) => ({
    ...{ name, by },
    createdAt: new Date(createdAt).toISOString(),
  }));
  const lines = listed.map(({ name, createdAt }) => `${createdAt} ${name}`);
  invocation.report({ tokens: listed }, lines.join('\n') || 'There is no token.');
  return EXIT.success;
}

export async function revoke(invocation: Invocation, name: string): Promise<Exit> {
  const named = (await ask(invocation, 'api.access', {})).tokens.filter((each) => each.name === name.trim());
  if (named.length === 0)
    throw new UsageError(`No token is called “${name}”. \`guichet api tokens\` lists them.`);
  for (const { id } of named) await ask(invocation, 'api.revoke', { id });
  invocation.report({ name: name.trim(), revoked: true }, `The token “${name.trim()}” is revoked.`);
  return EXIT.success;
}

export async function certificate(invocation: Invocation): Promise<Exit> {
  const { certificate: shown } = await ask(invocation, 'api.access', {});
  if (!shown) throw new SetupError(NOT_SERVED);
  invocation.progress(`SHA-256 fingerprint: ${shown.fingerprint}`);
  invocation.report(shown, shown.pem);
  return EXIT.success;
}
