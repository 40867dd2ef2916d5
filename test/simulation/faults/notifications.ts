import { MINUTE, SECOND } from '../timeline.ts';

/**
 * The simulators notify through the global `fetch`. This takes its place, and hands each body to the core's receiver,
 * or loses it, repeats it, or holds it back until later news has passed. Returns the way to undo that.
 */
export function divertNotifications(world, receivers) {
  const { time, random, suffers, lyra } = world;
  const original = globalThis.fetch;

  function deliver(provider, body) {
    const receive = receivers()?.[provider];
    try {
      return receive?.(body).status ?? 503;
    } catch (error) {
      if (receivers()) world.errors.push(`a notification failed: ${error.stack}`);
      return 500;
    }
  }

  globalThis.fetch = async (url, { body }) => {
    // Never within the provider's own turn.
    await time.delay(0);
    const provider = url.split('/').at(-1);
    const later = () =>
      time.after(random.between(SECOND, random.pick([10 * SECOND, 30 * MINUTE])), () =>
        deliver(provider, body),
      );
    if (suffers('notification lost', 0.1)) throw new TypeError('fetch failed');
    if (suffers('notification repeated', 0.15)) later();
    if (!suffers('notification reordered', 0.15))
      return new Response(null, { status: deliver(provider, body) });
    later();
    return new Response(null);
  };

  const stopWatching = lyra.onChange(() => time.after(0, lyra.deliverDue));
  (function retryEachQuarter() {
    void lyra.deliverDue();
    time.after(15 * MINUTE, retryEachQuarter, true);
  })();

  return () => {
    stopWatching();
    globalThis.fetch = original;
  };
}
