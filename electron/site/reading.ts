import { Refusal } from '../../shared/refusal.ts';
import type { Answered, Asked, Call } from '../../shared/site/calls.ts';
import { breathe } from '../platform/system/long-work.ts';
import { HUB_PATIENCE_MS, type HubReader } from './link.ts';

/** Asks on behalf of someone at a screen. A link that is known to be down refuses at once. */
export async function readFromHub<Name extends Call>(
  site: HubReader,
  name: Name,
  input: Asked<Name>,
): Promise<Answered<Name>> {
  const { fault } = site.state();
  if (fault) throw new Refusal(fault.code, fault.detail);
  return site.ask(name, input, { timeoutMs: HUB_PATIENCE_MS });
}

/** For a reading that the terminal's own books can stand in for. */
export function nullIfRefused(error: unknown): null {
  if (error instanceof Refusal) return null;
  throw error;
}

/** Reads some days from the hub, and lets a sale go first between two pages. */
export async function* pagesOfDays<Name extends 'days.read' | 'closings.read'>(
  site: HubReader,
  name: Name,
  days: Asked<'days.read'>,
): AsyncGenerator<Answered<Name>['items']> {
  for (let { from } = days; from <= days.until; ) {
    const { items, until } = await readFromHub<'days.read' | 'closings.read'>(site, name, { ...days, from });
    yield items;
    from = until + 1;
    await breathe();
  }
}
