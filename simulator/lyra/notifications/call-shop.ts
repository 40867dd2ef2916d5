import { SECOND_MS } from '../../clock.ts';
import { isLoopbackUrl } from '../../loopback.ts';

const TIMEOUT_MS = 35 * SECOND_MS;
const REDIRECTIONS = [301, 302, 303, 307, 308];

/** Whether the shop took the notification, as §3.2 judges it: a redirection counts, whatever follows. */
export async function callShop(url: string, body: string, stop: AbortSignal): Promise<boolean> {
  const signal = AbortSignal.any([stop, AbortSignal.timeout(TIMEOUT_MS)]);
  const response = await send(url, body, signal);
  if (!response) return false;
  const { status, headers } = response;
  if (!REDIRECTIONS.includes(status)) return status >= 200 && status <= 206;
  const next = headers.has('Location') && URL.parse(headers.get('Location') ?? '', url);
  if (next) await send(next.href, status === 303 ? null : body, signal);
  return true;
}

async function send(url: string, body: string | null, signal: AbortSignal): Promise<Response | null> {
  if (!isLoopbackUrl(url)) return null;
  try {
    const response = await fetch(url, {
      method: body === null ? 'GET' : 'POST',
      headers: body === null ? {} : { 'Content-Type': 'application/x-www-form-urlencoded; charset=UTF-8' },
      body,
      // Left to itself, `fetch` could follow a redirection off the machine.
      redirect: 'manual',
      signal,
    });
    await response.body?.cancel();
    return response;
  } catch {
    return null;
  }
}
