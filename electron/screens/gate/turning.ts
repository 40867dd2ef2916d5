import type { Direction } from '../../../shared/occupancy.ts';
import type { Core } from '../../platform/core/core.ts';
import type { Cancel } from '../../platform/system/clock.ts';
import type { Session } from '../../selling/staff/session.ts';

/** A queue that is leaving must not be charged for entries because the screen has locked. */
const LULL_MS = 3 * 60_000;

export interface TurnableReader {
  direction(): Direction;
  /** The direction of a scan that has just been made. */
  use(): Direction;
  turn(direction: Direction): undefined;
  stop(): void;
}

/** A reader that staff have turned goes back to its usual way once they have signed out and the scans have paused. */
export function turnableReader(
  { clock }: Core,
  session: Session,
  usual: Direction,
  onChange: () => void,
): TurnableReader {
  let turned: { direction: Direction; by: string | undefined } | null = null;
  let cancelLull: Cancel | null = null;

  function direction(): Direction {
    if (!cancelLull && turned?.by !== session.member()?.id) turned = null;
    return turned?.direction ?? usual;
  }

  function use(): Direction {
    if (direction() === usual) return usual;
    cancelLull?.();
    cancelLull = clock.after(LULL_MS, () => {
      cancelLull = null;
      onChange();
    });
    return direction();
  }

  return {
    direction,
    use,
    turn(wanted) {
      turned = { direction: wanted, by: session.member()?.id };
      use();
      onChange();
    },
    stop: () => cancelLull?.(),
  };
}
