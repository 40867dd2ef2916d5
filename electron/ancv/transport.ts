import { errorReply, parseReply } from './replies.ts';
import { type SealedField, seal } from './seal.ts';

export const ANCV_PRESETS = {
  test: 'https://recette.connect.ancv.com/acquisition/api/public/v1',
  production: 'https://connect.ancv.com/acquisition/api/public/v1',
} as const;

export interface AncvAccount {
  url: string;
  shopId: number;
  /** Set when the key is a service provider's, absent when it is the merchant's own. */
  serviceProviderId?: number | undefined;
  keyVersion: string;
  key: string;
}

export interface Network {
  fetch(request: Request): Promise<Response>;
  timeoutMs: number;
}

export const systemNetwork: Network = { fetch: (request) => fetch(request), timeoutMs: 10_000 };

export type Answer<Value> =
  | { kind: 'ok'; value: Value }
  /** ANCV itself said no, so the operation did not take place. */
  | { kind: 'refused'; code: string }
  /** The operation may or may not have taken place. */
  | { kind: 'unsure'; code: string };

export interface Operation<Value> {
  path: string;
  sealed: SealedField[];
  /** Makes it a POST. */
  body?: object;
  accept?: string;
  parse(body: Buffer): Value | null;
}

const REPLY_MAX_BYTES = 256 * 1024;

/** Sends one request, once. Whether to send it again is a decision about money, and belongs to the caller. */
export async function send<Value>(
  account: AncvAccount,
  network: Network,
  operation: Operation<Value>,
): Promise<Answer<Value>> {
  const signal = AbortSignal.timeout(network.timeoutMs);
  const request = new Request(account.url.replace(/\/+$/, '') + operation.path, {
    method: operation.body ? 'POST' : 'GET',
    headers: {
      'Content-Type': 'application/json',
      Accept: operation.accept ?? 'application/json',
      'ANCV-Security': `HmacSHA256.${account.keyVersion}.${seal(account.key, operation.sealed)}`,
    },
    body: operation.body ? JSON.stringify(operation.body) : null,
    redirect: 'manual',
    signal,
  });
  try {
    const response = await network.fetch(request);
    return interpret(response.status, await readBody(response), operation);
  } catch {
    return { kind: 'unsure', code: signal.aborted ? 'TIMEOUT' : 'UNREACHABLE' };
  }
}

function interpret<Value>(status: number, body: Buffer, operation: Operation<Value>): Answer<Value> {
  if (status >= 200 && status < 300) {
    const value = operation.parse(body);
    return value === null ? { kind: 'unsure', code: 'UNREADABLE_REPLY' } : { kind: 'ok', value };
  }
  const code = parseReply(body, errorReply)?.errorCode;
  if (status === 408 || status === 429) return { kind: 'unsure', code: 'TIMEOUT' };
  if (status >= 500) return { kind: 'unsure', code: code ?? 'INTERNAL_SERVER_ERROR' };
  // With no error code, this is a proxy or a hotspot speaking, and it cannot speak for ANCV.
  if (code === undefined || status < 400) return { kind: 'unsure', code: 'WRONG_ADDRESS' };
  return { kind: 'refused', code: status === 406 ? 'NOT_ACCEPTABLE' : code };
}

/** An oversized body reads as an empty one. */
async function readBody(response: Response): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of response.body ?? []) {
    size += chunk.length;
    if (size > REPLY_MAX_BYTES) return Buffer.alloc(0);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
