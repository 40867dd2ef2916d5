import { SELLING, STAFFED } from '../../../shared/site/fields.ts';
import { markIn, markOfTerminal } from '../../../shared/site/order-marks.ts';
import type { SiteTerminal } from '../../../shared/site/records.ts';
import { allRecords } from '../core/records.ts';
import type { Db } from '../store/tables.ts';

export interface Addressee extends SiteTerminal {
  id: string;
  /** The hub's own folder, when no terminal runs on it. It may be no more than that folder. */
  idleHome: boolean;
  hasSold: boolean;
}

export async function addresseesIn(db: Db): Promise<Addressee[]> {
  const roster = (await allRecords(db, 'terminal')).sort((a, b) => a.number - b.number);
  const home = await db
    .selectFrom('terminals')
    .select(['report', 'numbers'])
    .where('id', '=', roster.find((terminal) => terminal.home)?.id ?? '')
    .executeTakeFirst();
  return roster.map((terminal) => ({
    ...terminal,
    idleHome: terminal.home && !JSON.parse(home?.report ?? '{}').running,
    hasSold: !terminal.home || 'sale' in JSON.parse(home?.numbers ?? '{}'),
  }));
}

/** The terminals that may have made an order. A revoked one can be paired again, so it still counts. */
export function sellersAmong(roster: Addressee[]): Addressee[] {
  return roster.filter(
    ({ duty, status, idleHome, hasSold }) =>
      SELLING.includes(duty) && status !== 'retired' && (hasSold || !idleHome),
  );
}

/** The terminal itself or, once it is retired, the one that has inherited from it. */
export function successorOf(roster: Addressee[], id: string | undefined): string | undefined {
  let terminal = roster.find((each) => each.id === id);
  for (let steps = 0; terminal?.status === 'retired' && steps < roster.length; steps++) {
    const { heir } = terminal;
    terminal = roster.find((each) => each.id === heir);
  }
  return terminal?.status === 'retired' ? undefined : terminal?.id;
}

/** The terminal that must hear of these ids, if one of them carries a terminal's mark. */
export function ownerOf(roster: Addressee[], ids: string[]): string | undefined {
  const makers = ids.map((id) => roster.find((terminal) => markOfTerminal(terminal.id) === markIn(id)));
  return successorOf(roster, makers.find(Boolean)?.id);
}

/** The one till that lists what nobody knows. It is always the same if it can be, so that it knows a repeat. */
export function reviewerAmong(roster: Addressee[], silent: string[] = []): string | undefined {
  const rank = ({ id, idleHome, duty }: Addressee): number =>
    4 * Number(silent.includes(id)) + 2 * Number(idleHome) + Number(duty !== 'till');
  return roster
    .filter(({ duty, status }) => STAFFED.includes(duty) && status === 'active')
    .sort((a, b) => rank(a) - rank(b))[0]?.id;
}
