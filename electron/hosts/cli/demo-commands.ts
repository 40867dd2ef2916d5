import site from '../../../resources/demo-site.json' with { type: 'json' };
import type { CommandName, Input, Result } from '../../../shared/contract/commands.ts';
import type { App } from '../../app/app.ts';

/** A command of the demo's past, sent by its cashier. It throws if it is refused. */
export async function send<Name extends CommandName>(
  app: App,
  name: Name,
  input: Input<Name>,
  managerPin?: string,
): Promise<Result<Name>> {
  const reply = await app.call('cashier', { name, input, managerPin });
  if (!reply.ok) throw new Error(`The demo’s history stopped at ${name}: ${reply.problem.code}.`);
  return reply.value as Result<Name>;
}

export function askAsManager<Name extends CommandName>(
  app: App,
  name: Name,
  input: Input<Name>,
): Promise<Result<Name>> {
  return send(app, name, input, site.manager.pin);
}
