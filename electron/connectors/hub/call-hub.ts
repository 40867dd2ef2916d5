import { TEXTS } from '../../../shared/language.ts';
import { Refusal } from '../../../shared/refusal.ts';
import { PROTOCOL } from '../../../shared/site/fields.ts';
import type { HubWire } from '../../../shared/site/wire.ts';
import type { Clock } from '../../platform/system/clock.ts';

export interface HubCall {
  name: string;
  credential: string | null;
  body: unknown;
  timeoutMs: number;
  /** Ends the call early. */
  signal?: AbortSignal;
}

/** No answer came. The hub may have acted, or not. */
export class HubUnreachable extends Refusal {
  /** `stranger` is the address at which some other machine answered instead. */
  constructor(stranger?: string) {
    super(stranger === undefined ? 'site-cut-off' : 'site-other-hub', stranger);
  }
}

/** Sends one call, once. It throws the hub's own refusal, or `HubUnreachable`. */
export async function callHub(wire: HubWire, clock: Clock, call: HubCall): Promise<unknown> {
  const { name, credential, timeoutMs, signal } = call;
  const ending = new AbortController();
  const { promise: silence, resolve } = Promise.withResolvers<null>();
  function giveUp(): void {
    ending.abort();
    resolve(null);
  }
  if (signal?.aborted) throw new HubUnreachable();
  const cancelTimer = clock.after(timeoutMs, giveUp);
  signal?.addEventListener('abort', giveUp);
  const request = {
    path: `${PROTOCOL}/${name}`,
    credential,
    body: JSON.stringify(call.body),
    signal: ending.signal,
  };
  const reply = await Promise.race([wire(request), silence]).catch((error) =>
    error instanceof HubUnreachable ? error : null,
  );
  cancelTimer();
  signal?.removeEventListener('abort', giveUp);
  if (reply instanceof HubUnreachable) throw reply;
  if (!reply || reply.status >= 500) throw new HubUnreachable();
  const answer = JSON.parse(reply.body);
  if (reply.status === 200) return answer;
  // A newer hub may refuse for a reason that this terminal has no words for.
  throw Object.hasOwn(TEXTS.fr.refusals, answer.code)
    ? new Refusal(answer.code, answer.detail)
    : new Refusal('site-version');
}
