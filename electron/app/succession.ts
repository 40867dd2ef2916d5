import { Refusal } from '../../shared/refusal.ts';
import { recordAction } from '../books/journal/journal.ts';
import type { Frame, Part } from './frame.ts';

/** Retires other terminals, and takes over what they leave. */
export function succession({ core, site }: Frame): Part {
  return {
    commands: {
      async 'site.retire'({ id, heir }, by) {
        if (!site) throw new Refusal('not-found');
        await site.ask('terminal.retire', { id, heir }, { by });
        recordAction(core, by, 'site', `${site.records.kept('terminal', id)?.name ?? id} retiré`);
      },
    },
  };
}
