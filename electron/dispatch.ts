import { z } from 'zod';
import type { Reply } from '../shared/contract/bridge.ts';
import { COMMANDS, type CommandName, type Role } from '../shared/contract/commands.ts';
import { Refusal } from '../shared/refusal.ts';
import type { Core, Handlers } from './core.ts';
import { identifyManager } from './staff/pin.ts';
import { isStorageFault } from './store/store.ts';

const callSchema = z.object({
  name: z.string().refine((name): name is CommandName => Object.hasOwn(COMMANDS, name), 'no such command'),
  input: z.unknown().optional(),
  managerPin: z.string().max(64).optional(),
});

/** The one door into the core. It trusts nothing that a window sends, and never throws. */
export function dispatch(core: Core, handlers: Partial<Handlers>, role: Role, call: unknown): Reply {
  try {
    const { name, input = {}, managerPin } = parse(callSchema, call);
    const { roles, input: schema } = COMMANDS[name as CommandName];
    let by = core.operator;
    if (!roles.includes(role)) {
      if (role !== 'cashier' || managerPin === undefined) throw new Refusal('forbidden');
      by = identifyManager(core, managerPin);
    }
    const parsed = parse<unknown>(schema, input);
    const handler = handlers[name as CommandName] as ((input: unknown, by: string) => unknown) | undefined;
    if (!handler) throw new Refusal('forbidden');
    return { ok: true, value: handler(parsed, by) };
  } catch (error) {
    if (error instanceof Refusal) return { ok: false, problem: error.problem };
    core.log.error({ err: error }, 'command failed');
    return { ok: false, problem: { code: isStorageFault(error) ? 'storage' : 'internal', detail: '' } };
  }
}

function parse<Value>(schema: z.ZodType<Value>, value: unknown): Value {
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  const faults = parsed.error.issues.map(({ path, message }) =>
    [path.join('.'), message].filter(Boolean).join(': '),
  );
  throw new Refusal('bad-input', faults.join('; '));
}
