import { Refusal } from '../../../shared/refusal.ts';
import type { Answered, Asked, PairingCall } from '../../../shared/site/calls.ts';
import { readPairingCode } from '../../../shared/site/pairing-code.ts';
import type { HubWire } from '../../../shared/site/wire.ts';
import { type Clock, systemClock } from '../../platform/system/clock.ts';
import { sameSecret } from '../../platform/system/secrets.ts';
import { certificateProof, digestOf } from '../../platform/system/site-secrets.ts';
import { callHub, HubUnreachable } from './call-hub.ts';
import { httpsWire } from './https-wire.ts';

const TIMEOUT_MS = 5000;

/** A hub that has proved to be the one that issued a code. */
export interface Pairing extends Disposable {
  address: string;
  secret: string;
  fingerprint: string;
  ask<Name extends PairingCall>(name: Name, input: Asked<Name>): Promise<Answered<Name>>;
}

export function askerOf(wire: HubWire, address: string, clock: Clock = systemClock): Pairing['ask'] {
  return (name, body) =>
    callHub(wire, clock, { name, body, credential: null, timeoutMs: TIMEOUT_MS }).catch((error) =>
      Promise.reject(error instanceof HubUnreachable ? new Refusal('site-unreachable', address) : error),
    ) as never;
}

/** Reaches the hub that a code names. The code's secret is sent only once the certificate has been vouched for. */
export async function openPairing(typed: string): Promise<Pairing> {
  const code = readPairingCode(typed);
  if (!code) throw new Refusal('site-code-invalid');
  const { address, secret } = code;
  let fingerprint = '';
  const { wire, close } = httpsWire({
    addresses: () => [address],
    trusts(shown) {
      fingerprint ||= shown;
      return shown === fingerprint;
    },
  });
  try {
    const ask = askerOf(wire, address);
    // A machine that is no hub can answer anything, or something that cannot be read.
    const greeting = await ask('pairing.greet', { invitation: digestOf(secret) }).catch((error) =>
      error instanceof Refusal ? Promise.reject(error) : null,
    );
    if (!sameSecret(String(greeting?.proof), certificateProof(secret, fingerprint)))
      throw new Refusal('site-impostor', address);
    return { address, secret, fingerprint, ask, [Symbol.dispose]: close };
  } catch (error) {
    close();
    throw error;
  }
}
