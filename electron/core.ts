import type { CommandName, Input, Result } from '../shared/contract/commands.ts';
import type { Method } from '../shared/payment.ts';
import type { Settings } from './settings/settings.ts';
import type { Queue } from './store/queue.ts';
import type { Store } from './store/store.ts';
import type { Clock } from './system/clock.ts';
import type { NewId } from './system/ids.ts';
import type { Log } from './system/log.ts';

/** What every business topic works with. */
export interface Core {
  store: Store;
  queue: Queue;
  clock: Clock;
  newId: NewId;
  log: Log;
  settings: Settings;
  /** The means of payment that are set up. */
  methods: Method[];
  journalKey: string;
  /** Shared by the terminals of a site that accept each other's tickets. */
  ticketKey: string;
  /** Who is at the terminal. */
  operator: string;
}

/** `by` names who answers for the command: the manager, if one lent a PIN. */
export type Handlers<Name extends CommandName = CommandName> = {
  [Each in Name]: (input: Input<Each>, by: string) => Result<Each>;
};

/** The commands of one topic, such as `basket` or `print`. */
export type Topic<Prefix extends string> = Handlers<Extract<CommandName, `${Prefix}.${string}`>>;
