import type { ServiceState } from '../../shared/contract/views.ts';
import type { AncvClient } from './client.ts';

export interface Health {
  state: ServiceState;
  /** What ANCV calls the point of sale, once it has answered. */
  name: string | null;
}

/** The point-of-sale check proves the address, the key and the shop in one call that moves no money. */
export async function checkAncv(client: AncvClient): Promise<Health> {
  const answer = await client.pointOfSale();
  if (answer.kind !== 'ok') return { state: { kind: 'down', cause: answer.code }, name: null };
  const { active, name } = answer.value;
  return { state: active ? { kind: 'ready' } : { kind: 'down', cause: 'MERCHANT_NOT_ALLOWED' }, name };
}
