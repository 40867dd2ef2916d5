import { allowance } from '../../platform/system/allowance.ts';
import type { Clock } from '../../platform/system/clock.ts';

const UNVERIFIED_PER_MINUTE = 300;

/** Limits one provider's unsigned calls. A signed call is never counted, so no flood can keep it out. */
export function unverifiedAllowance({ clock }: { clock: Clock }): () => boolean {
  return allowance(clock, UNVERIFIED_PER_MINUTE, 60_000);
}
