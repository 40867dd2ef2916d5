import { command, id, MANAGER } from './command.ts';

export const RETIREMENT_COMMANDS = {
  /** Both are ids at the hub. A terminal with no open work, such as a gate, needs no heir. */
  'site.retire': command(MANAGER, { id, heir: id.nullable() }),
};
