import type { Bridge } from '../../shared/contract/bridge.ts';

function ownToken(): string {
  return new URLSearchParams(location.search).get('token') ?? '';
}

export type DisplayRole = 'display' | 'occupancy';

/** Where a display is served, with its own token. */
export async function displayAddress(role: DisplayRole): Promise<string> {
  const response = await fetch(`/api/${role}`, { headers: { Authorization: `Bearer ${ownToken()}` } });
  if (!response.ok) throw new Error(`The till answered ${response.status}.`);
  return (await response.json()).address;
}

/** The contract over HTTP and server-sent events, with the token that the page's address carries. */
export function webBridge(onDown: (why: 'lost' | 'refused') => void): Bridge {
  const token = ownToken();
  return {
    async call(call) {
      const response = await fetch('/api/call', {
        method: 'POST',
        headers: { Authorization: `Bearer ${token}`, 'Content-Type': 'application/json' },
        body: JSON.stringify(call),
      });
      if (!response.ok) throw new Error(`The till answered ${response.status}.`);
      return response.json();
    },
    subscribe(onViews) {
      const events = new EventSource(`/api/views?token=${encodeURIComponent(token)}`);
      events.onmessage = (event) => onViews(JSON.parse(event.data));
      // The browser tries again by itself, unless it was turned away.
      events.onerror = () => onDown(events.readyState === EventSource.CLOSED ? 'refused' : 'lost');
    },
  };
}
