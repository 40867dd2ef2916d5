import type { Reply } from '../../../shared/contract/bridge.ts';
import type { CommandName, Input } from '../../../shared/contract/commands.ts';
import { isForceable } from '../../../shared/messages/refusals.ts';
import { ask, showRefusal } from '../../core/connection.ts';
import { openDialog } from './use-dialog.ts';

type Edit = Extract<CommandName, `basket.${string}`>;

/** A change that would stretch a manager's discount, or overfill a slot, asks for a manager's PIN, instead of being refused. */
export async function askEdit<Name extends Edit>(name: Name, input: Input<Name>): Promise<Reply> {
  const reply = await ask(name, input);
  if (!reply.ok && reply.problem.code === 'discount-needs-manager')
    openDialog({ kind: 'manager', problem: reply.problem, decide: (pin) => ask(name, input, pin) });
  if (!reply.ok && isForceable(reply.problem))
    openDialog({
      kind: 'force',
      problem: reply.problem,
      decide: (pin) => ask(name, { ...input, force: true }, pin),
    });
  return reply;
}

/** Edits the basket from a button that has no form in which to show a refusal. */
export function sendEdit<Name extends Edit>(name: Name, input: Input<Name>): void {
  void askEdit(name, input).then((reply) =>
    showRefusal(
      reply.ok || reply.problem.code === 'discount-needs-manager' || isForceable(reply.problem)
        ? null
        : reply.problem,
    ),
  );
}
